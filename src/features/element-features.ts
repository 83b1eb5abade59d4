import type { Feature } from '../core/engine.js';
import { rendering } from '../core/render/rendering.js';
import { classActions } from './class-actions/class-actions.js';
import { clonedNodes } from './cloned-nodes/cloned-nodes.js';
import { compositor } from './compositor/compositor.js';
import { keyboardFocus } from './container-animation/keyboard-focus.js';
import { deferOffscreen } from './defer-offscreen/defer-offscreen.js';
import { hover } from './hover/hover.js';
import { layoutProperties } from './layout-properties/layout-properties.js';
import { polling } from './polling/polling.js';
import { PROGRESS_FEATURES } from './progress-features.js';
import { holdStill } from './reduced-motion/hold-still.js';
import { selectors } from './selectors/selectors.js';
import { stagger } from './stagger/stagger.js';
import { values } from './values/values.js';

/** What the components and `useSparkScroll` need. Their order plays no part. */
export const ELEMENT_FEATURES: readonly Feature[] = [
  ...PROGRESS_FEATURES,
  rendering,
  classActions,
  clonedNodes,
  compositor,
  deferOffscreen,
  holdStill,
  hover,
  keyboardFocus,
  layoutProperties,
  polling,
  selectors,
  stagger,
  values,
];
