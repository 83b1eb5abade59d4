import type { ReactElement } from 'react';
import { createSpark } from 'spark-scroll-react';

// A formula returns a scroll position. Its name is then a key, with
// or without an offset.

const { SparkScroll } = createSpark({
  formulas: {
    // The element's centre is a third of the way down the view.
    eyeLevel: (_element, container, rect, containerRect, offset) =>
      rect.top -
      containerRect.top +
      rect.height / 2 -
      container.clientHeight / 3 +
      offset,
  },
});

const LINES = ['Sharp', 'only', 'where', 'you', 'look'];
const BLURRED = { opacity: 0.3, filter: 'blur(6px)' };

export default function CustomFormula(): ReactElement {
  return (
    <>
      <div className="room centred">
        {LINES.map((line) => (
          <SparkScroll.p
            key={line}
            className="big"
            timeline={{
              'eyeLevel-250': BLURRED,
              eyeLevel: { opacity: 1, filter: 'blur(0px)' },
              'eyeLevel+250': BLURRED,
            }}
          >
            {line}
          </SparkScroll.p>
        ))}
      </div>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .big {
    display: block; margin: 0; font-size: clamp(3rem, 8vw, 6rem);
    line-height: 1.1;
  }
  .centred {
    display: grid; place-items: center; gap: 1.5rem;
    text-align: center;
  }
  .room { margin-block: 100vh }
`;
