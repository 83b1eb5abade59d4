'use client';

export { createInjector, Track } from '../track/create-injector.js';
export { createTrackedComponent, TrackedDiv } from '../track/create-tracked-component.js';
export { defaultRect } from '../track/rect.js';
export { TrackDocument } from '../track/track-document.js';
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
} from '../track/tracking-formulas.js';

export type { Injected, Injector, TrackProps } from '../track/create-injector.js';
export type { TrackedComponent, TrackedProps } from '../track/create-tracked-component.js';
export type { TrackingFormula } from '../track/formulas.js';
export type { Rect } from '../track/rect.js';
export type { TrackDocumentProps } from '../track/track-document.js';
export type { PositionFormula } from '../track/tracking-formulas.js';
