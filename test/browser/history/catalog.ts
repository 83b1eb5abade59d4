// What a block can be given. Shrinking goes towards the first entry of each table, so that one is the plainest.
import type { CSSProperties } from 'react';
// Not from the package, which in the differential test is a release that lacks them.
import { computed } from '../../../src/values/computed.js';
import { fit } from '../../../src/values/fit.js';
import { each, random, spread } from '../../../src/values/match-values.js';
import { spring } from '../../../src/values/spring.js';

export interface TimelineEntry {
  /** `turn` is a handler for `onDown` and `onUp`. Give it to one key at most. `extras` are the subject's own values. */
  write?: (turn: (...parameters: any[]) => void, extras?: object) => object;
  /** Options that the timeline needs. */
  spark?: object;
  /** It moves other content, so `once` would excuse the whole page, and is left out. */
  movesOthers?: boolean;
  /** It has a key with `turn`. */
  turns?: boolean;
  /** The last release cannot draw it, so the differential test puts a plain one in its place. A pin or section with it gets new props too. */
  isUnreleased?: boolean;
}

const between = (first: object, last: object, end = 'topCenter'): TimelineEntry => ({
  write: () => ({ topBottom: first, [end]: last }),
});

const marked = (key: string, name: string): TimelineEntry => ({
  write: (turn) => ({
    topBottom: { opacity: 0.2 },
    [key]: { 'downAddClass,upRemoveClass': name, 'onDown,onUp': turn },
    bottomTop: { opacity: 1 },
  }),
  turns: true,
});

export const TIMELINES = {
  fade: between({ opacity: 0 }, { opacity: 1 }, 'topTop'),
  rise: between({ opacity: 0, y: 40 }, { opacity: 1, y: 0 }),
  none: {},
  parallax: between({ y: -80 }, { y: 80 }, 'bottomTop'),
  zoom: between({ scale: 0.7 }, { scale: 1 }),
  spin: between({ rotate: 0, x: -100 }, { rotate: 20, x: 0, ease: 'power2.out' }),
  blur: between({ filter: 'blur(8px)' }, { filter: 'blur(0px)' }),
  tint: between({ backgroundColor: 'rgb(0, 0, 200)' }, { backgroundColor: 'rgb(200, 0, 0)' }),
  glow: between({ '--glow': 0 }, { '--glow': 1 }),
  widen: between({ opacity: 0, width: '40%' }, { opacity: 1, width: '80%' }),
  grow: { ...between({ height: 100 }, { height: 260 }), movesOthers: true },
  inAndOut: { write: () => ({ from: { opacity: 0 }, '50%': { opacity: 1 }, to: { opacity: 0 } }) },
  numbers: { write: () => ({ 400: { x: 0 }, 2400: { x: 200 } }) },
  bar: { write: () => ({ scrollStart: { width: '0%' }, scrollEnd: { width: '100%' } }) },
  entrance: {
    write: () => ({ from: { opacity: 0, y: 30 }, to: { opacity: 1, y: 0 } }),
    spark: { duration: 40, autoplay: true },
  },
  through: { write: () => ({ topTop: { opacity: 0.2 }, bottomBottom: 'own' }) },
  inTurns: { write: () => ({ '& > div': { topBottom: { opacity: 0 }, topCenter: 'own', stagger: '50%' } }) },
  wide: { write: () => ({ '@media (min-width: 800px)': { topBottom: { y: 60 }, topCenter: 'own' } }) },
  marked: marked('topCenter', 'seen'),
  markedLater: marked('topCenter+150', 'seen'),
  markedOtherwise: marked('topCenter', 'met'),
  own: { write: () => ({ topBottom: { opacity: 0, y: 40 }, topCenter: 'own' }) },
  extras: {
    write: (_, extras) => ({
      topBottom: { opacity: 0.2, ...extras },
      topCenter: { opacity: 0.8, ...extras },
    }),
  },
  responsive: {
    write: () => ({
      topBottom: { opacity: 0, x: 20 },
      topTop: { opacity: 0.9, x: 0 },
      '@media (min-width: 900px)': { topCenter: { x: 90 }, bottomTop: { x: 10 } },
    }),
  },
  elsewhere: { write: () => ({ 0: { opacity: 0.3 }, '#end topBottom': { opacity: 0.9 } }) },
  triggered: {
    write: () => ({ from: { opacity: 0.2, x: 30 }, to: { opacity: 0.9, x: 5 } }),
    spark: { duration: 40, trigger: ['topCenter', 'bottomTop'], initial: false },
  },
  reversed: {
    write: () => ({ from: { opacity: 0.2, x: 30 }, to: { opacity: 0.9, x: 5 } }),
    spark: { duration: 40, trigger: ['bottomTop', 'topCenter'], initial: false },
  },
  stranded: { write: () => ({ topBottom: { opacity: 0 }, '#nowhere topCenter': 'own' }) },
  bareKey: { write: () => ({ topBottom: {} }) },
  group: {
    write: () => ({
      '& > [data-card]': {
        topBottom: { opacity: 0.1, x: 50 },
        topTop: { opacity: 0.9, x: 5 },
        stagger: '30%',
      },
    }),
  },
  eachAlone: {
    write: () => ({
      topBottom: { y: 20 },
      topTop: { y: 5 },
      '& [data-card]': { anchor: 'self', topBottom: { scale: 0.8 }, topCenter: { scale: 0.95 } },
      '& .dim': { topBottom: { rotate: 10 }, bottomTop: { rotate: 2 } },
    }),
  },
  fanned: {
    write: () => ({
      '& > div': {
        topBottom: { x: spread(-60, 60), opacity: each([0.2, 0.6]) },
        topCenter: 'own',
        ease: spring(),
      },
    }),
    isUnreleased: true,
  },
  scattered: {
    write: () => ({
      topBottom: { rotate: random(-5, 5) },
      topTop: { rotate: 1 },
      '& [data-card]': { topBottom: { x: random(-90, 90) }, topTop: { x: spread(5, 25) }, stagger: '20%' },
    }),
    isUnreleased: true,
  },
  measured: {
    write: () => ({
      topBottom: { x: computed(({ rect, viewport }) => (viewport.width - rect.width + rect.height) / 8) },
      topCenter: 'own',
      '& [data-card]': {
        topBottom: { y: computed(({ rect, index }) => rect.height / 10 + index) },
        topTop: { y: 3 },
      },
    }),
    isUnreleased: true,
  },
  fitted: { write: () => ({ topCenter: 'own', bottomTop: fit('#end') }), isUnreleased: true },
  twoWay: {
    write: () => ({
      topBottom: { opacity: 0.3, x: 40 },
      'topBottom+100': 'own',
      'bottomTop-50': { opacity: 0.5, x: -40 },
    }),
    spark: { duration: 40, stepped: true },
    isUnreleased: true,
  },
  inSteps: {
    write: (turn) => ({
      topBottom: { scale: 0.8 },
      topCenter: { scale: 0.9, 'downAddClass,upRemoveClass': 'seen', 'onDown,onUp': turn },
      '#end topBottom': { scale: 0.95 },
      '& > [data-card]': { topBottom: { x: 50 }, topTop: { x: 5 }, bottomTop: { x: 20 }, stagger: '30%' },
    }),
    spark: { duration: 40, stepped: true },
    turns: true,
    isUnreleased: true,
  },
} satisfies Record<string, TimelineEntry>;

/** The `spark` prop, and `proxy`. Times are short, since the test waits for their end. */
export const OPTIONS = {
  none: {},
  disabled: { disabled: true },
  once: { once: true },
  clamp: { clamp: true },
  smooth: { smooth: 40 },
  timed: { duration: 40 },
  triggered: { duration: 40, trigger: 'topCenter' },
  staggered: { duration: 30, delay: 10, stagger: 10 },
  range: { range: ['topCenter', 'bottomTop'] },
  wideOnly: { media: '(min-width: 900px)' },
  still: { reducedMotion: 'always' },
  proxy: { proxy: 'section' },
} satisfies Record<string, object>;

/** Each class with its rule. Any block can have any of them, and so can the body. */
export const CLASSES = {
  '': '',
  dim: '.dim { opacity: 0.5 }',
  centred: '.centred:not(body) { position: relative; left: 50%; transform: translateX(-50%) }',
  shifted: '.shifted:not(body) { transform: translate(30px, 60px) }',
  spaced: '.spaced { padding-top: 250px }',
  tinted: '.tinted { background-color: rgb(0, 150, 0) }',
  eased: '.eased { transition: opacity 40ms, transform 40ms }',
  tilting: '.tilting [data-card] { transform: rotate(5deg) }',
  dimming: '.dimming [data-card] { opacity: 0.7 }',
  roomy: '.roomy [data-card] { margin-bottom: 90px }',
};

export const STYLES = {
  none: {},
  red: { color: 'red' },
  faint: { opacity: 0.6 },
  nudged: { transform: 'translateY(25px)' },
  narrow: { width: 350 },
  lowered: { marginTop: 400 },
  sticky: { position: 'sticky', top: 0 },
  fixed: { position: 'fixed', top: 0, left: 0, width: 300 },
} satisfies Record<string, CSSProperties>;
