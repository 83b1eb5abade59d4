import type { ReactElement } from 'react';
import { SparkScroll, useScrollValue } from 'spark-scroll-react';

// `direction` is 1 on the way down and -1 on the way up. This
// renders only when `away` changes.

export default function HidingHeader(): ReactElement {
  const away = useScrollValue(
    ({ direction, position }) => direction > 0 && position > 400,
  );

  return (
    <>
      <SparkScroll.header
        className="top-bar"
        // STYLES gives `translate` a transition.
        style={{ translate: away ? '0 -100%' : '0 0' }}
        timeline={{ 0: { height: 96 }, 200: { height: 56 } }}
      >
        The Daily Scroll
      </SparkScroll.header>
      <article style={{ paddingTop: 96 }}>
        <h2>A long read</h2>
        <div className="prose" />
      </article>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .prose {
    height: 200vh;
    background:
      repeating-linear-gradient(#8884 0 0.6rem, transparent 0 1.5rem);
  }
  .top-bar {
    position: fixed; z-index: 3; inset: 0 0 auto; display: grid;
    place-items: center; background: #2b4a8b; color: white;
    font-size: 1.5rem; transition: translate 0.3s;
  }
  @media (prefers-reduced-motion) { .top-bar { transition: none } }
`;
