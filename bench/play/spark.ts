import { animate } from 'spark-scroll-react/play';
import type { Player } from '../page/boxes.js';

export const subject: Player = (elements, to, duration) =>
  animate(elements, { to, duration, ease: 'linear' });
