import { inMilliseconds, propertyAdvice } from '../../keyframes/property-advice.js';
import { fromGsapPosition } from './gsap-position.js';

/** Our key in quotes, or an example that is marked as one. */
function keyFor(value: unknown, example: string): string {
  const key = typeof value === 'string' && fromGsapPosition(value);
  return key ? `"${key}"` : `a key such as "${example}"`;
}

/** What to write in place of an option of ScrollTrigger's. Undefined for any other name. For development builds. */
export function optionAdvice(name: string, value: unknown): string | undefined {
  switch (name) {
    case 'scrub':
      return typeof value === 'number' && value > 0
        ? `Set spark={{ smooth: ${inMilliseconds(value, 0)} }}, in milliseconds.`
        : 'Leave it out: a timeline follows the scroll unless spark.duration is set.';
    case 'pin':
    case 'pinSpacing':
    case 'anticipatePin':
      return 'Wrap what is to hold still in <SparkPin length="100vh">.';
    case 'start':
      return `A timeline starts at its first key: write ${keyFor(value, 'topBottom')} there, or with a duration as spark.trigger.`;
    case 'end':
      return typeof value === 'string' && /^\+=\d+(px)?$/.test(value)
        ? `A timeline ends at its last key: write the first one with an offset, such as "topTop+${value.slice(2)}".`
        : `A timeline ends at its last key: write ${keyFor(value, 'bottomTop')} there.`;
    case 'endTrigger':
      return 'Measure the last key on that element: "#id bottomTop".';
    case 'toggleActions':
      return 'With spark.duration it plays on the way down and reverses on the way back. Change that with once: true, rewind: "reset", or two keys as trigger.';
    case 'scroller':
      return 'Set spark={{ container: ref }}, or "nearest".';
    case 'horizontal':
    case 'containerAnimation':
      return 'Set spark={{ axis: "x" }}.';
    case 'invalidateOnRefresh':
      return 'Leave it out: keys are measured again whenever the page changes.';
    case 'onToggle':
      return 'Write "onDown,onUp" at the first key and at the last.';
  }
  if (
    /^(on(Enter|Leave)(Back)?|onStart|on(Reverse)?Complete|toggleClass|scrollTrigger|repeat|yoyo)$/.test(name)
  )
    return propertyAdvice(name, value);
}
