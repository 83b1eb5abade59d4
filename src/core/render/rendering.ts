import type { Feature } from '../engine.js';
import { ElementRenderer } from './element-renderer.js';
import { KeyframePlayer } from './keyframe-player.js';
import { stacked } from './stack.js';

/** The core's drawing. It is registered as a feature is, so that an app with only hooks does not bundle it. */
export const rendering: Feature = {
  name: 'rendering',
  create({ renderers }) {
    renderers.factory = {
      createPlayer: (target) => new KeyframePlayer(target),
      createRenderer: (element, players, endOfFrame) =>
        new ElementRenderer(element, stacked(players), endOfFrame),
    };
    return {};
  },
};
