import { gsap } from 'gsap';
import type { Player } from '../page/boxes.js';

export const subject: Player = (elements, to, duration) =>
  gsap.to(elements, { ...to, duration: duration / 1000, ease: 'none' });
