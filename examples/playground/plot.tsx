import type { ReactElement } from 'react';
import type { SampledTrack } from './sample-tracks.js';

const NUMBER = /(?<![\w#])-?\d*\.?\d+(?:e-?\d+)?/g;

/** Of a value with several numbers, such as a shadow, the one that changes most is the one to plot. */
function liveliestNumber(samples: string[]): number[] {
  const rows = samples.map((text) => (text.match(NUMBER) ?? ['0']).map(Number));
  const columns = rows[0]!.map((_, column) => rows.map((row) => row[column] ?? 0));
  const spread = (values: number[]): number => Math.max(...values) - Math.min(...values);
  return columns.sort((a, b) => spread(b) - spread(a))[0]!;
}

/** One track over the whole scroll range: a strip for a colour, a curve for anything else. */
export function Plot({ track, end }: { track: SampledTrack; end: number }): ReactElement {
  const { name, keys, samples } = track;
  const isColour = samples.every((text) => CSS.supports('color', text));
  const values = liveliestNumber(samples);
  const low = Math.min(...values);
  const high = Math.max(...values);
  const points = values.map(
    (value, step) => `${(100 * step) / (values.length - 1)},${88 - (76 * (value - low)) / (high - low || 1)}`,
  );

  return (
    <figure className="plot">
      <figcaption>
        {name} {!isColour && <small>{`${+low.toFixed(2)} to ${+high.toFixed(2)}`}</small>}
      </figcaption>
      <svg
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        role="img"
        aria-label={`${name} goes from ${samples[0]} to ${samples.at(-1)}`}
        style={isColour ? { background: `linear-gradient(to right, ${samples.join()})` } : undefined}
      >
        {keys.map((position, index) => (
          <path key={index} d={`M${(100 * position) / end} 0v100`} />
        ))}
        {!isColour && <polyline points={points.join(' ')} />}
      </svg>
    </figure>
  );
}
