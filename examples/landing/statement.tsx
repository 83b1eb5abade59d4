import type { ReactElement } from 'react';
import { SparkProxy, SparkScroll } from 'spark-scroll-react';

const WORDS = (
  'Every style is a function of one number. Scroll back, and it all runs backwards. ' +
  'Resize, and the keys move with the layout. And React never renders for any of it.'
).split(' ');

const share = (words: number): `${number}%` => `${(100 * words) / (WORDS.length + 2)}%`;

export function Statement(): ReactElement {
  return (
    <section className="statement wrap">
      <SparkProxy.p proxyId="statement">
        {WORDS.map((word, index) => (
          <SparkScroll.span
            key={index}
            proxy="statement"
            spark={{ range: ['topBottom-15vh', 'centerCenter'] }}
            timeline={{ [share(index)]: { opacity: 0.15 }, [share(index + 3)]: { opacity: 1 } }}
          >
            {word}{' '}
          </SparkScroll.span>
        ))}
      </SparkProxy.p>
    </section>
  );
}
