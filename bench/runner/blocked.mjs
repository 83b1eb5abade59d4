import { VIEWPORT } from './plan.mjs';
import { withinLimit } from './tab.mjs';

/** @import { Tab } from './tab.mjs' */

const BLOCK = 1500;
/** Ends before a timed reveal does. */
const REVEAL_BLOCK = 850;
/** In px per second. */
const SPEED = 400;
const GESTURE_TIME = 1800;
/** Frames that the main thread made before it was blocked still arrive during this many ms. */
const IN_FLIGHT = 100;
const FEWEST_FRAMES = 10;
const ATTEMPTS = 5;

/**
 * The pictures that reach the screen while the main thread is blocked.
 * @param {Tab} tab
 * @param {() => Promise<[number, number] | null>} block Resolves to when that was.
 * @returns {Promise<string[]>}
 */
async function film({ cdp }, block) {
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
  const blocked = await block();
  await cdp.send('Page.stopScreencast');
  cdp.off('Page.screencastFrame', onFrame);
  return frames
    .filter(({ time }) => blocked && time > blocked[0] + IN_FLIGHT && time < blocked[1])
    .sort((a, b) => a.time - b.time)
    .map(({ data }) => data);
}

/** @type {(tab: Tab) => Promise<[number, number] | null>} */
async function blockDuringGesture({ cdp, call }) {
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
  return blocked;
}

/**
 * In how many pictures a card has an opacity that none had in the picture before.
 * @param {Tab} tab
 * @param {string[]} pictures
 * @returns {Promise<number>}
 */
async function countFresh(tab, pictures) {
  /** @type {number[][]} */
  const shades = await tab.call('shadesIn', pictures);
  return shades.slice(1).filter((now, index) => now.some((shade) => !shades[index]?.includes(shade))).length;
}

/**
 * The percentage of frames with a new picture, during a scroll gesture.
 * @param {Tab} tab
 * @returns {Promise<number>}
 */
export async function blocked(tab) {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    await tab.call('goToStart');
    const pictures = await withinLimit(film(tab, () => blockDuringGesture(tab)));
    // The gesture sometimes never starts.
    if (pictures.length < FEWEST_FRAMES) continue;
    return (100 * (await countFresh(tab, pictures))) / (pictures.length - 1);
  }
  throw new Error(`The screencast had under ${FEWEST_FRAMES} frames in each of ${ATTEMPTS} scroll gestures.`);
}

/** @type {(tab: Tab) => Promise<number>} */
export const revealPictures = async (tab) =>
  countFresh(tab, await withinLimit(film(tab, () => tab.call('blockOnReveal', REVEAL_BLOCK))));
