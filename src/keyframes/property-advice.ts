import { RENAMED } from './gsap-names.js';

// For development builds: our spelling of what people write in a keyframe after years of GSAP or Motion.

const OR_GSAP = 'or import from "spark-scroll-react/gsap", which has it';
const PLUGINS = ['drawSVG', 'morphSVG', 'motionPath', 'physics2D', 'physicsProps', 'scrambleText', 'text'];

/** A time of GSAP's in our unit, or `example` if it is no number. */
export const inMilliseconds = (seconds: unknown, example: number): number =>
  typeof seconds === 'number' && seconds > 0 ? Math.round(seconds < 10 ? seconds * 1000 : seconds) : example;

/** What to write in place of a name that is no property. Undefined for a name that those do not have either. */
export function propertyAdvice(name: string, value: unknown): string | undefined {
  if (RENAMED[name]) return `Write ${RENAMED[name]}.`;
  if (PLUGINS.includes(name)) return `It belongs to a GSAP plugin. Import from "spark-scroll-react/gsap".`;
  switch (name) {
    case 'xPercent':
    case 'yPercent':
      return `Write ${name.charAt(0)}: "${typeof value === 'number' ? value : 50}%", ${OR_GSAP}.`;
    case 'alpha':
      return 'Write opacity.';
    case 'autoAlpha':
      return `Write opacity, and visibility too if it has to be hidden, ${OR_GSAP}.`;
    case 'pathLength':
    case 'pathOffset':
    case 'pathSpacing':
      return 'To draw a line, give the shape pathLength={1} and strokeDasharray="1", and animate strokeDashoffset from 1 to 0.';
    case 'originX':
    case 'originY':
    case 'originZ':
      return 'Write transformOrigin, such as "0% 50%".';
    case 'duration':
    case 'delay':
      return `A keyframe has no time of its own. Set spark={{ ${name}: ${inMilliseconds(value, 600)} }}, in milliseconds.`;
    case 'stagger':
      return 'It goes beside the keys of a selector: { "& > *": { from: …, to: …, stagger: "30%" } }.';
    case 'scrollTrigger':
      return 'The keys say where: { topBottom: { opacity: 0 }, topCenter: "own" }. Options go in spark={{ … }}.';
    case 'repeat':
    case 'yoyo':
      return 'Scrolling plays a timeline once. For a loop, use animate() from "spark-scroll-react/play".';
    case 'onEnter':
    case 'onStart':
      return 'Write onDown, at the first key.';
    case 'onLeave':
    case 'onComplete':
      return 'Write onDown, at the last key.';
    case 'onEnterBack':
      return 'Write onUp, at the last key.';
    case 'onLeaveBack':
    case 'onReverseComplete':
      return 'Write onUp, at the first key.';
    case 'onUpdate':
      return 'It is an option: spark={{ onUpdate }}.';
    case 'toggleClass':
    case 'className':
      return 'Write "downAddClass,upRemoveClass": "name", at a key.';
  }
}
