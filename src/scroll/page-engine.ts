import { anchoring } from './features/anchoring.js';
import { compositor } from './features/compositor.js';
import { copies } from './features/copies.js';
import { curtains } from './features/curtains.js';
import { firstPaint } from './features/first-paint.js';
import { flipping } from './features/flipping.js';
import { focus } from './features/focus.js';
import { hover } from './features/hover.js';
import { lateMatches } from './features/late-matches.js';
import { keylessHooks } from './features/keyless-hooks.js';
import { markers } from './features/markers/markers.js';
import { neighbours } from './features/neighbours.js';
import { newcomers } from './features/newcomers.js';
import { offscreenFixed } from './features/offscreen-fixed.js';
import { pageEnd } from './features/page-end/page-end.js';
import { pins } from './features/pins.js';
import { print } from './features/print.js';
import { scriptedPanels } from './features/scripted-panels.js';
import { scriptAnimations } from './features/script-animations.js';
import { selectors } from './features/selectors.js';
import { sheets } from './features/sheets.js';
import { snap } from './features/snap.js';
import { stagger } from './features/stagger/stagger.js';
import { stillPage } from './features/still-page.js';
import { strips } from './features/strips.js';
import { tabbing } from './features/tabbing.js';
import { waiting } from './features/waiting.js';
import { nameWarnings } from './features/warnings/of-names.js';
import { layoutReports } from './features/warnings/standing.js';
import { warnings } from './features/warnings/warnings.js';
import { createEngine } from './run/create-engine.js';
import type { Engine, FeatureMaker } from './state/engine.js';

/** In the order in which they are heard. Each of the first eight goes by what those before it have settled in a job. */
const featureMakers = (): FeatureMaker[] => [
  selectors,
  scriptedPanels,
  pins,
  strips,
  pageEnd,
  stagger,
  print,
  waiting,
  hover,
  flipping,
  newcomers,
  lateMatches,
  focus,
  tabbing,
  curtains,
  firstPaint,
  keylessHooks,
  compositor,
  anchoring,
  snap,
  neighbours,
  copies,
  scriptAnimations,
  offscreenFixed,
  sheets,
  ...(process.env.NODE_ENV !== 'production'
    ? [warnings, nameWarnings, stillPage, markers, layoutReports]
    : []),
];

let engine: Engine | undefined;

/** One engine serves every `createSpark` instance, since the animations of one can disturb the anchors of another. */
export const pageEngine = (): Engine => (engine ??= createEngine(featureMakers()));
