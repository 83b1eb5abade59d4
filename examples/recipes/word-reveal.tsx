import type { ReactElement } from 'react';
import { SparkPin, SparkScroll } from 'spark-scroll-react';

const TEXT = 'Read it slowly, and one word at a time lights up.';
const WORDS = TEXT.split(' ');
const SHARE = 100 / WORDS.length;

export default function WordReveal(): ReactElement {
  return (
    <SparkPin length="150vh">
      <div className="screen">
        <h2>
          {WORDS.map((word, index) => (
            <SparkScroll.span
              key={index}
              timeline={{
                [`${index * SHARE}%`]: { opacity: 0.15 },
                [`${(index + 1) * SHARE}%`]: { opacity: 1 },
              }}
            >
              {word}{' '}
            </SparkScroll.span>
          ))}
        </h2>
      </div>
    </SparkPin>
  );
}
