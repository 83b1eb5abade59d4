import type { ReactElement } from 'react';
import { SparkScroll, useScrollValue } from 'spark-scroll-react';
import { Article } from '../site/article.js';

export default function HidingHeader(): ReactElement {
  const away = useScrollValue(
    ({ direction, position }) => direction > 0 && position > 400,
  );

  return (
    <>
      <SparkScroll.header
        className="top-bar"
        // The style sheet gives `translate` a transition.
        style={{ translate: away ? '0 -100%' : '0 0' }}
        timeline={{ 0: { height: 96 }, 200: { height: 56 } }}
      >
        The Daily Scroll
      </SparkScroll.header>
      <Article />
    </>
  );
}
