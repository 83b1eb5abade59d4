import { drawn, mismatch } from './drawn.js';
import { eachFrame, inTask, mark } from './frames.js';
import { addCss } from './scene.js';

/** One way to animate elements to `x` and `opacity`, linearly, over `duration` ms. */
export type Player = (elements: HTMLElement[], to: { x: number; opacity: number }, duration: number) => void;

const DISTANCE = 200;
const DURATION = 10_000;

/** The steps that the runner can ask of a page that animates by time. */
export function createDriver(play: Player, count: number, columns: number): object {
  addCss(`
    body { margin: 0; display: grid; grid-template-columns: repeat(${columns}, 16px); gap: 2px }
    div { height: 16px; background: #000; font-size: 0 }
  `);
  const boxes = Array.from({ length: count }, (_, index) =>
    Object.assign(document.createElement('div'), { textContent: index }),
  );
  document.body.append(...boxes);
  let started = 0;

  return {
    mark,
    render: () =>
      inTask(() => {
        play(boxes, { x: DISTANCE, opacity: 0 }, DURATION);
        started = performance.now();
      }),
    frames: (frames: number, limit: number) => eachFrame(frames, limit),
    async check(): Promise<void> {
      await eachFrame(1);
      const expected = (performance.now() - started) / DURATION;
      const progress = drawn(boxes[0]!).x / DISTANCE;
      // Each library starts its clock at a different moment of the first frame.
      if (progress >= 1 || Math.abs(progress - expected) > expected / 4)
        throw new Error(`The animation is at ${progress} of its way, not near ${expected}`);
      for (const box of boxes) {
        const fault = mismatch(box, { x: progress * DISTANCE, opacity: 1 - progress });
        if (fault) throw new Error(fault);
      }
    },
  };
}
