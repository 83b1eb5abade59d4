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

export type { PositionFormula } from '../track/tracking-formulas.js';
