import type { ReactElement } from 'react';
import { createSpark, type Animator } from 'spark-scroll-react';

// Each element gets one `instance()`. Its actor gets keyframes in
// pixels, in ascending order, and `update` the position.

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
    <>
      <SparkScroll.p
        className="room card"
        timeline={{
          topBottom: { text: '' },
          'topTop-150': { text: 'Typed by scrolling.' },
        }}
      />
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .card {
    margin: 0; padding: 2.25rem 1.5rem; border-radius: 10px;
    background-color: #8883; font-size: clamp(1.4rem, 2.6vw, 2rem);
    line-height: 1.15;
  }
  .room { margin-block: 80vh }
`;
