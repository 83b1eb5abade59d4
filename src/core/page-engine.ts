import { anchoring } from '../features/layout-properties/scroll-anchoring.js';
import { compositor } from '../features/compositor/compositor.js';
import { clonedNodes } from '../features/cloned-nodes/cloned-nodes.js';
import { curtains } from '../features/reduced-motion/fixed-overlay.js';
import { firstPaint } from '../features/timed/first-paint.js';
import { oscillationGuard } from '../features/oscillation-guard/oscillation-guard.js';
import { focus } from '../features/timed/focus.js';
import { hover } from '../features/hover/hover.js';
import { lateMatches } from '../features/selectors/late-matches.js';
import { keylessHooks } from '../features/progress-hooks/progress-hooks.js';
import { markers } from '../features/markers/markers.js';
import { otherEngines } from '../features/other-engines/other-engines.js';
import { routeChangeGuard } from '../features/route-change-guard/route-change-guard.js';
import { offscreenFixed } from '../features/offscreen-fixed/offscreen-fixed.js';
import { pageEnd } from '../features/page-end/page-end.js';
import { pins } from '../features/pin/pin.js';
import { print } from '../features/print/print.js';
import { scriptedPanels } from '../features/pin/scripted-panels.js';
import { scriptAnimations } from '../features/script-animations/script-animations.js';
import { selectors } from '../features/selectors/selectors.js';
import { cssEntry } from '../features/css-entry/css-entry.js';
import { snap } from '../features/snap/snap.js';
import { stagger } from '../features/stagger/stagger.js';
import { stillPage } from '../features/warnings/still-page.js';
import { containerAnimation } from '../features/container-animation/container-animation.js';
import { keyboardFocus } from '../features/container-animation/keyboard-focus.js';
import { waiting } from '../features/defer-offscreen/defer-offscreen.js';
import { nameWarnings } from '../features/warnings/of-names.js';
import { layoutReports } from '../features/warnings/standing.js';
import { warnings } from '../features/warnings/warnings.js';
import { createEngine } from './create-engine.js';
import type { Engine, FeatureMaker } from './engine.js';

/** In the order in which they are heard. Each of the first eight goes by what those before it have settled in a job. */
const featureMakers = (): FeatureMaker[] => [
  selectors,
  scriptedPanels,
  pins,
  containerAnimation,
  pageEnd,
  stagger,
  print,
  waiting,
  hover,
  oscillationGuard,
  routeChangeGuard,
  lateMatches,
  focus,
  keyboardFocus,
  curtains,
  firstPaint,
  keylessHooks,
  compositor,
  anchoring,
  snap,
  otherEngines,
  clonedNodes,
  scriptAnimations,
  offscreenFixed,
  cssEntry,
  ...(process.env.NODE_ENV !== 'production'
    ? [warnings, nameWarnings, stillPage, markers, layoutReports]
    : []),
];

let engine: Engine | undefined;

/** One engine serves every `createSpark` instance, since the animations of one can disturb the anchors of another. */
export const pageEngine = (): Engine => (engine ??= createEngine(featureMakers()));
