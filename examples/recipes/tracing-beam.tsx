import type { ReactElement } from 'react';
import { computed, SparkScroll } from 'spark-scroll-react';

// The beam travels the height of the article. `computed` runs again
// whenever that changes, as when a chapter opens, and never while
// the page only scrolls.

const CHAPTERS = [
  'The source',
  'The rapids',
  'The plain',
  'The sea',
];
const TEXT =
  'The river finds its way down, and the light keeps up with it. ';

export default function TracingBeam(): ReactElement {
  return (
    <>
      <SparkScroll.article
        className="room traced"
        timeline={{
          '& .beam': {
            topCenter: { y: 0 },
            bottomCenter: {
              y: computed(
                ({ element }) =>
                  element.parentElement!.clientHeight,
              ),
            },
          },
        }}
      >
        <div className="rail">
          <div className="beam" />
        </div>
        {CHAPTERS.map((title) => (
          <section key={title}>
            <h2>{title}</h2>
            <p>{TEXT.repeat(3)}</p>
            <details>
              <summary>Read more</summary>
              <p>{TEXT.repeat(8)}</p>
            </details>
          </section>
        ))}
      </SparkScroll.article>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .traced {
    position: relative; max-width: 34rem; padding-left: 2rem;
  }
  .traced section { display: grid; gap: 1rem; padding-block: 2rem }
  .traced section > * { margin: 0 }
  .rail {
    position: absolute; inset: 0 auto 0 0; width: 4px;
    overflow: clip; border-radius: 2px; background: #8883;
  }
  .beam {
    height: 14rem; margin-top: -14rem; border-radius: inherit;
    background: linear-gradient(#a53bd600, #a53bd6, #e8481c);
  }
  .room { margin-block: 80vh }
`;
