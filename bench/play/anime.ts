import { animate } from 'animejs';
import type { Player } from '../page/boxes.js';

export const subject: Player = (elements, to, duration) =>
  animate(elements, { ...to, duration, ease: 'linear' });
