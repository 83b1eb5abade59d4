import { VIEWPORT } from './plan.mjs';
import { withinLimit } from './tab.mjs';

/** @import { Tab } from './tab.mjs' */

const BLOCK = 1500;
/** In px per second. */
const SPEED = 400;
const GESTURE_TIME = 1800;
/** Frames that the main thread made before it was blocked still arrive during this many ms. */
const IN_FLIGHT = 100;
const FEWEST_FRAMES = 10;
const ATTEMPTS = 5;

/**
 * The pictures that reach the screen during a scroll gesture while the main thread is blocked.
 * @param {Tab} tab
 * @returns {Promise<string[]>}
 */
async function film({ cdp, call }) {
  /** @type {{ time: number, data: string }[]} */
  const frames = [];
  /** @type {(frame: { data: string, sessionId: number, metadata: { timestamp?: number } }) => void} */
  const onFrame = ({ data, sessionId, metadata }) => {
    frames.push({ time: (metadata.timestamp ?? 0) * 1000, data });
    // The last frames can arrive when the tab is closing.
    cdp.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  };
  cdp.on('Page.screencastFrame', onFrame);
  await cdp.send('Page.startScreencast', {
    format: 'png',
    maxWidth: VIEWPORT.width / 4,
    maxHeight: VIEWPORT.height / 4,
  });
  const [blocked] = await Promise.all([
    call('blockOnScroll', BLOCK, GESTURE_TIME),
    cdp.send('Input.synthesizeScrollGesture', {
      x: VIEWPORT.width / 2,
      y: VIEWPORT.height / 2,
      yDistance: (-SPEED * GESTURE_TIME) / 1000,
      speed: SPEED,
      gestureSourceType: 'mouse',
    }),
  ]);
  await cdp.send('Page.stopScreencast');
  cdp.off('Page.screencastFrame', onFrame);
  return frames
    .filter(({ time }) => blocked && time > blocked[0] + IN_FLIGHT && time < blocked[1])
    .sort((a, b) => a.time - b.time)
    .map(({ data }) => data);
}

/**
 * The percentage of frames in which a card has an opacity that none had in the frame before.
 * @param {Tab} tab
 * @returns {Promise<number>}
 */
export async function blocked(tab) {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    await tab.call('goToStart');
    const pictures = await withinLimit(film(tab));
    // The gesture sometimes never starts.
    if (pictures.length < FEWEST_FRAMES) continue;
    /** @type {number[][]} */
    const shades = await tab.call('shadesIn', pictures);
    const fresh = shades
      .slice(1)
      .filter((now, index) => now.some((shade) => !shades[index]?.includes(shade)));
    return (100 * fresh.length) / (shades.length - 1);
  }
  throw new Error(`The screencast had under ${FEWEST_FRAMES} frames in each of ${ATTEMPTS} scroll gestures.`);
}
