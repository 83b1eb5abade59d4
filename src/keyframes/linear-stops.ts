import type { EaseFunction } from './ease-names.js';
import { tokenize } from './tokens.js';

/** CSS `linear()`: straight lines between stops such as `0.5`, `0.5 20%` and `0.5 20% 40%`. */
export function linearStops(stops: string[]): EaseFunction | undefined {
  const inputs: number[] = [];
  const outputs: number[] = [];

  /** Gives the newest output its input, and spreads those before it that have none evenly. */
  const place = (input: number): void => {
    while (inputs.length < outputs.length) {
      const last = inputs.at(-1) ?? input;
      // A stop never lies before an earlier one.
      inputs.push(last + Math.max(input - last, 0) / (outputs.length - inputs.length));
    }
  };

  for (const stop of stops) {
    const tokens = tokenize(stop);
    const output = tokens.find(({ unit }) => !unit)?.number ?? NaN;
    const percentages = tokens.filter(({ unit }) => unit === '%');
    if (isNaN(output) || tokens.length > Math.min(percentages.length + 1, 3) || stops.length < 2) return;
    if (!percentages.length) outputs.push(output);
    for (const { number } of percentages) {
      outputs.push(output);
      place(number / 100);
    }
    if (!inputs.length) place(0);
  }
  place(1);

  return (t) => {
    // Beyond the first and the last stop, the nearest line goes on.
    const next = inputs.findIndex((input, index) => index > 0 && input > t);
    const index = next === -1 ? inputs.length - 1 : next;
    const start = inputs[index - 1]!;
    const end = inputs[index]!;
    const progress = start === end ? 1 : (t - start) / (end - start);
    return outputs[index - 1]! * (1 - progress) + outputs[index]! * progress;
  };
}
