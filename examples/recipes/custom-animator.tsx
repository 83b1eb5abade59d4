import type { ReactElement } from 'react';
import { createSpark, type Animator } from 'spark-scroll-react';

// Types out the `text` of the last keyframe.
const typewriter: Animator<{ text: string }> = {
  instance() {
    let element: Element;
    let keys: { at: number; text: string }[] = [];
    return {
      addActor({ context }) {
        element = context;
        return {
          keyframe: (at, { text }) =>
            keys.push({ at, text: String(text) }),
          removeAllKeyframes: () => (keys = []),
        };
      },
      update(position) {
        const [first, last] = [keys[0], keys.at(-1)];
        if (!first || !last) return;
        const ratio = (position - first.at) / (last.at - first.at);
        const length = Math.max(0, ratio) * last.text.length;
        element.textContent = last.text.slice(0, length) + '▏';
      },
    };
  },
};

const { SparkScroll } = createSpark({ animator: typewriter });

export default function CustomAnimator(): ReactElement {
  return (
    <SparkScroll.p
      className="card"
      timeline={{
        topBottom: { text: '' },
        'topTop-150': { text: 'Typed by scrolling.' },
      }}
    />
  );
}
