import type { Feature } from '../core/engine.js';
import { containerAnimation } from './container-animation/container-animation.js';
import { cssEntry } from './css-entry/css-entry.js';
import { markers } from './markers/markers.js';
import { offscreenFixed } from './offscreen-fixed/offscreen-fixed.js';
import { oscillationGuard } from './oscillation-guard/oscillation-guard.js';
import { otherEngines } from './other-engines/other-engines.js';
import { pageEnd } from './page-end/page-end.js';
import { pin } from './pin/pin.js';
import { print } from './print/print.js';
import { reducedMotion } from './reduced-motion/reduced-motion.js';
import { routeChangeGuard } from './route-change-guard/route-change-guard.js';
import { scriptAnimations } from './script-animations/script-animations.js';
import { smooth } from './smooth/smooth.js';
import { snap } from './snap/snap.js';
import { stepped } from './stepped/stepped.js';
import { firstPaint } from './timed/first-paint.js';
import { timed } from './timed/timed.js';
import { nameWarnings } from './warnings/of-names.js';
import { layoutReports } from './warnings/standing.js';
import { stillPage } from './warnings/still-page.js';
import { warnings } from './warnings/warnings.js';

/** What any timeline needs to tell how far it has come, whether or not it draws. Their order plays no part. */
export const PROGRESS_FEATURES: readonly Feature[] = [
  containerAnimation,
  cssEntry,
  firstPaint,
  offscreenFixed,
  oscillationGuard,
  otherEngines,
  pageEnd,
  pin,
  print,
  reducedMotion,
  routeChangeGuard,
  scriptAnimations,
  smooth,
  snap,
  stepped,
  timed,
  ...(process.env.NODE_ENV !== 'production'
    ? [layoutReports, markers, nameWarnings, stillPage, warnings]
    : []),
];
