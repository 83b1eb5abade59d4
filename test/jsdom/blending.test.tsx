import { expect, test } from 'vitest';
import { builtinAnimator } from '../../animators/builtin/index.js';

test('with no browser to ask, script blends what it can and the rest switches half-way', () => {
  const element = document.body.appendChild(document.createElement('div'));
  const observer = new MutationObserver(() => {});
  observer.observe(document, { childList: true, subtree: true });
  const instance = builtinAnimator.instance();
  const actor = instance.addActor({ context: element });
  actor.keyframe(0, { letterSpacing: 'normal', transform: 'translateX(40px)' }, {});
  actor.keyframe(100, { letterSpacing: '8px', transform: 'translateY(40px)' }, {});

  const drawn = [25, 75].map((position) => {
    instance.update(position);
    return [element.style.letterSpacing, element.style.transform];
  });
  expect(drawn).toEqual([
    ['normal', 'translateX(30px) translateY(10px)'],
    ['8px', 'translateX(10px) translateY(30px)'],
  ]);
  expect(observer.takeRecords()).toEqual([]);
  element.remove();
});
