'use client';

export { createInjector, Track } from './create-injector.js';
export { createTrackedComponent, TrackedDiv } from './create-tracked-component.js';
export { defaultRect } from './rect.js';
export { TrackDocument } from './track-document.js';
export {
  bottomBottom,
  bottomCenter,
  bottomTop,
  calculateScrollY,
  centerBottom,
  centerCenter,
  centerTop,
  getDocumentElement,
  getDocumentRect,
  isMeasured,
  topBottom,
  topCenter,
  topTop,
} from './tracking-formulas.js';

export type { Injected, Injector, TrackProps } from './create-injector.js';
export type { TrackedComponent, TrackedProps } from './create-tracked-component.js';
export type { TrackingFormula } from './formulas.js';
export type { Rect } from './rect.js';
export type { TrackDocumentProps } from './track-document.js';
export type { PositionFormula } from './tracking-formulas.js';
