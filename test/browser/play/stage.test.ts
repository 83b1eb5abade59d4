import { createStage } from 'spark-scroll-react/play';
import { expect, it } from 'vitest';
import { matrixOf, opacityOf } from '../../support/frames.js';
import { driveClock, tick } from '../../unit/play/clock.js';
import { add } from './page.js';

driveClock();

const canvas = () => add('<canvas width="101" height="1"></canvas>');
const dot = (stage, options) =>
  stage
    .addActor({ render: (pen, { x }) => pen.fillRect(x, 0, 1, 1), ...options })
    .keyframe(0, { x: 0 })
    .keyframe(100, { x: 100 });
const inked = (element) =>
  [...element.getContext('2d').getImageData(0, 0, 101, 1).data].flatMap((value, index) =>
    value ? [index >> 2] : [],
  );

it('mixes elements, canvases and objects', () => {
  const stage = createStage();
  const [element, first, second, object] = [add(), canvas(), canvas(), {}];
  stage
    .addActor({ context: element })
    .keyframe(0, { x: 0, opacity: 1 })
    .keyframe(100, { x: 100, opacity: 0 });
  dot(stage, { context: first });
  dot(stage, { context: first, render: (pen, { x }) => pen.fillRect(x + 2, 0, 1, 1) });
  dot(stage, { context: second.getContext('2d') });
  dot(stage, { context: object, render: undefined });
  stage.play(1);
  tick(25);
  tick(25);
  expect([matrixOf(element).e, opacityOf(element), inked(first), inked(second), object]).toEqual([
    50,
    0.5,
    [50, 52],
    [50],
    { x: 50 },
  ]);
});

it('leaves a canvas uncleared when the stage or the actor says so', () => {
  const [a, b] = [canvas(), canvas()];
  const stages = [createStage({ clear: false }), createStage()];
  dot(stages[0], { context: a });
  dot(stages[1], { context: b, clear: false });
  stages.forEach((stage) => stage.update(10).update(20));
  expect([inked(a), inked(b)]).toEqual([
    [10, 20],
    [10, 20],
  ]);
});

it('clears the whole canvas whatever its transform, and keeps that', () => {
  const element = canvas();
  const stage = createStage();
  dot(stage, { context: element, setup: (pen) => pen.translate(50, 0) }).keyframe(-50, { x: -50 });
  stage.update(-40).update(10);
  expect(inked(element)).toEqual([60]);
});

it('wipes a removed actor off its canvas', () => {
  const element = canvas();
  const stage = createStage();
  const actor = dot(stage, { context: element });
  stage.update(10).removeActor(actor).update(20);
  expect(inked(element)).toEqual([]);
});

it('holds the movement of elements when motion is reduced, while it plays', () => {
  const element = add();
  const stage = createStage({ reducedMotion: 'always' });
  stage
    .addActor({ context: element })
    .keyframe(0, { x: 0, opacity: 1 })
    .keyframe(100, { x: 100, opacity: 0 });
  stage.play(1);
  tick(25);
  expect([matrixOf(element).e, opacityOf(element)]).toEqual([100, 0.75]);
});
