// The core by itself: an engine of its own, with no React and nothing from src/features.
import { expect, onTestFinished, test } from 'vitest';
import { builtinAnimator } from '../../../animators/builtin/index.js';
import { createEngine } from '../../../src/core/create-engine.js';
import { rendering } from '../../../src/core/render/rendering.js';
import { createConfig } from '../../../src/react/create-config.js';
import { byId, opacityOf, scrollTo, until } from '../../support/frames.js';

test('an engine with no optional feature draws a scrubbed fade, follows the layout, and cleans up', async () => {
  const page = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => page.remove());
  page.style.height = '5000px';
  page.innerHTML = '<div id="above" style="height: 2000px"></div><div id="box" style="height: 200px"></div>';
  const box = byId('box');

  const engine = createEngine();
  engine.features.add([rendering]);
  const timeline = { topBottom: { opacity: 0 }, topTop: { opacity: 1 } };
  const binding = engine.bind(createConfig(builtinAnimator), box, { timeline });
  engine.flush();
  expect(engine.features.active).toHaveLength(1);
  expect(opacityOf(box)).toBe(0);

  for (const [position, opacity] of [
    [1400, 0.25],
    [2500, 1],
    [1600, 0.5],
  ]) {
    await scrollTo(position);
    expect(opacityOf(box)).toBeCloseTo(opacity);
  }

  byId('above').style.height = '2200px';
  await until(() => Math.abs(opacityOf(box) - 0.25) < 0.005);

  binding.undo();
  engine.flush();
  expect([box.style.cssText, box.getAnimations()]).toEqual(['height: 200px;', []]);
});
