import { MARKER } from '../browser/names.js';
import type { Animation } from './animations.js';

/** Writes the rules of one sheet, and names the keyframes that they use. */
export interface Writer {
  /** Declarations that start these animations, after the marker that says "CSS draws this element". */
  drawn(animations: Animation[]): string;
  /** The same without the marker, so that script sends for the engine. */
  waiting(animations: Animation[]): string;
  /** The `@keyframes` rules of all that has been written. */
  keyframes(): string;
}

const sentinelName = ({ css, rest }: Animation): string => `${MARKER}-${css}-${rest}`;

export function createWriter(id: string): Writer {
  const bodies = new Map<string, string>();
  const names = new Map<string, string>();

  function define(name: string, body: string): string {
    bodies.set(name, body);
    return name;
  }

  function nameOf(animation: Animation, sentinels: Animation[]): string {
    const { css, keyframes } = animation;
    if (!keyframes) return define(sentinelName(animation), '');
    const name = names.get(keyframes) ?? define(`${MARKER}-${id}-${names.size}`, keyframes);
    names.set(keyframes, name);
    // Script sets one of these variables to `none` to let go of the property.
    return sentinels
      .filter((sentinel) => sentinel.css === css)
      .reduce((fallback, sentinel) => `var(--${sentinelName(sentinel)},${fallback})`, name);
  }

  function declare(animations: Animation[], isMarked: boolean): string {
    const sentinels = animations.filter(({ rest }) => rest);
    const members = animations.map((animation) => {
      const { time, easing = 'linear', fill, timeline = 'auto', range = 'normal' } = animation;
      return {
        text: [time, easing, fill, nameOf(animation, sentinels)].join(' ').trim(),
        timeline,
        range,
      };
    });
    if (isMarked)
      members.unshift({ text: `0s both ${define(MARKER, '')}`, timeline: 'auto', range: 'normal' });
    const list = (part: 'text' | 'timeline' | 'range'): string =>
      members.map((member) => member[part]).join();
    const scrolls = animations.some(({ timeline }) => timeline);
    return [
      // An ancestor's rest must not be inherited.
      ...sentinels.map((sentinel) => `--${sentinelName(sentinel)}:initial`),
      `animation:${list('text') || 'none'}`,
      ...(scrolls ? [`animation-timeline:${list('timeline')}`, `animation-range:${list('range')}`] : []),
    ].join(';');
  }

  return {
    drawn: (animations) => declare(animations, true),
    waiting: (animations) => declare(animations, false),
    keyframes: () => [...bodies].map(([name, body]) => `@keyframes ${name}{${body}}`).join(''),
  };
}
