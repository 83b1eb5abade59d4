import type { Timeline } from 'spark-scroll-react';

/** The timeline of each section of the page. Every animator gets the same ones. */
export const timelines = {
  Fade: { topBottom: { opacity: 0 }, centerCenter: { opacity: 1 }, bottomTop: { opacity: 0 } },
  Move: { topBottom: { x: -110 }, centerTop: { x: 110, ease: 'easeInOutQuad' } },
  Spin: { topBottom: { rotate: 0 }, bottomTop: { rotate: 360 } },
  Scale: { topBottom: { scale: 0.1 }, centerCenter: { scale: [1.5, 'easeOutBack'] } },
  'Line drawing': { centerBottom: { strokeDashoffset: 100 }, centerCenter: { strokeDashoffset: 0 } },
  'Pin by proxy': {
    topTop: { rotate: 0, borderRadius: '8%' },
    bottomBottom: { rotate: 180, borderRadius: '50%' },
  },
  Reveal: {
    centerBottom: { clipPath: 'circle(0%)' },
    centerCenter: { clipPath: 'circle(75%)' },
  },
  Colour: {
    topBottom: { backgroundColor: '#2b4a8b' },
    centerCenter: { backgroundColor: '#e8481c' },
    bottomTop: { backgroundColor: 'gold' },
  },
  // The style sheet gives it `display: none` until it has this class.
  Appear: {
    topCenter: { 'downAddClass,upRemoveClass': 'shown', scale: 0.5 },
    centerCenter: { scale: 1.5 },
  },
  Parallax: { topBottom: { y: 150 }, bottomTop: { y: -150 } },
} satisfies Record<string, Timeline>;

export type SpecimenName = keyof typeof timelines;
