import { RELEASABLE } from '../browser/release.js';
import { MARKER, TIMED } from '../browser/names.js';
import type { Animation } from './animations.js';
import { PIN_IDLE, PIN_TIMELINE } from './names.js';
import { hash } from './text.js';
import { webkitKeyframes } from './webkit.js';

/** Writes the declarations of one sheet, and names the keyframes that they use. */
export interface Writer {
  /** Starts these animations. Utility classes and resets cannot retime them, but an animation of the page's wins. */
  early(animations: Animation[]): string;
  /** What changes once script has read the element's own styles, and found no transform that ours has to be added to. */
  alone(animations: Animation[]): string;
  /** What changes once script looks out for the page's own animations, and has found the timelines to work. Nothing starts anew. */
  checked(animations: Animation[]): string;
  /** Starts animations whose timing needs no `!important`. */
  plain(animations: Animation[]): string;
  /** The `@keyframes` rules of all that has been written. */
  keyframes(): string;
}

/**
 * The longhands that are the same for all our animations. `!important` shields them from utility classes and resets.
 */
export const SHIELD =
  'animation-iteration-count:1!important;animation-direction:normal!important;animation-play-state:running!important';

export const UNTRIGGERED = 'animation-trigger:none!important';

/**
 * Keeps timed animations at their end, also when hiding and showing restarts them. The values are lists, or `isRetimed`
 * would take them for a reset.
 */
export const FINISHED = `animation-duration:0s,0s!important;animation-delay:0s,0s!important;${UNTRIGGERED}`;

/** The variable that holds the fill mode of a timed property that may not be released. */
export const keeps = (css: string): string => `--spark-${css}-fill`;

export function createWriter(): Writer {
  const bodies = new Map<string, string>();

  /** By content, so that an animation runs on when the element gets another sheet that has it too. */
  function nameOf({ name, keyframes = '', delay, timeline }: Animation): string {
    const defined = name ?? `${delay ? TIMED : MARKER}-${hash(keyframes)}`;
    bodies.set(defined, keyframes);
    return timeline === PIN_TIMELINE ? `var(${PIN_IDLE},${defined})` : defined;
  }

  /** Script sets the variable of a sentinel to `none` to release its property. */
  function checkedName(animation: Animation, sentinels: Animation[]): string {
    if (animation.isTimelineProbe) return 'none';
    return sentinels
      .filter(({ guards }) => guards === animation.css)
      .reduce((fallback, { name }) => `var(--${name},${fallback})`, nameOf(animation));
  }

  const checkedFill = ({ css = '', fill, endsAtRest }: Animation): string =>
    endsAtRest && RELEASABLE.some((each) => each === css) ? `var(${keeps(css)},backwards)` : fill;

  return {
    early(animations) {
      if (!animations.length) return 'animation-name:none';
      const list = (valueOf: (animation: Animation) => string): string => animations.map(valueOf).join();
      const shield = (longhand: string, valueOf: (animation: Animation) => string): string =>
        `animation-${longhand}:${list(valueOf)}!important`;
      const has = (member: keyof Animation): boolean => animations.some((animation) => animation[member]);
      return [
        `animation-name:${list(nameOf)}`,
        shield('fill-mode', ({ fill, addedFill }) => addedFill ?? fill),
        shield('duration', ({ duration, timeline }) => duration ?? (timeline ? 'auto' : '0s')),
        shield('delay', ({ delay = '0s' }) => delay),
        has('addedFill') &&
          `animation-composition:${list(({ addedFill }) => (addedFill ? 'add' : 'replace'))}`,
        shield('timeline', ({ timeline = 'auto' }) => timeline),
        has('range') && shield('range', ({ range = 'normal' }) => range),
        has('trigger') && shield('trigger', ({ trigger = 'none' }) => trigger),
      ]
        .filter(Boolean)
        .join(';');
    },
    alone: (animations) =>
      `animation-fill-mode:${animations.map(checkedFill).join() || 'none'}!important;animation-composition:replace!important`,
    checked(animations) {
      if (!animations.length) return 'animation-name:none!important';
      const sentinels = animations.filter(({ guards }) => guards);
      return [
        // Custom properties inherit, so an ancestor's release would otherwise release this element too.
        ...sentinels.map(({ name }) => `--${name}:initial`),
        `animation-name:${animations.map((animation) => checkedName(animation, sentinels)).join()}!important`,
      ].join(';');
    },
    plain: (animations) =>
      `animation:${animations.map((each) => `${each.duration ?? '0s'} ${each.fill} ${nameOf(each)}`).join() || 'none'}`,
    keyframes() {
      const rules = [...bodies].map(([name, body]) => `@keyframes ${name}{${body}}`);
      return rules.join('') + webkitKeyframes(rules);
    },
  };
}
