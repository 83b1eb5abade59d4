import type { ReactElement } from 'react';
import { SparkPin, SparkScroll } from 'spark-scroll-react';

// Each word gets an equal share of the pinned stretch. Without a
// pin, give the words their paragraph as `proxy`. To move a word,
// make it `display: inline-block`.

const TEXT = 'Read it slowly, and one word at a time lights up.';
const WORDS = TEXT.split(' ');
const SHARE = 100 / WORDS.length;

export default function WordReveal(): ReactElement {
  return (
    <>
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
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .screen {
    display: grid; align-content: center; gap: 1.5rem;
    height: 100vh; overflow: clip;
  }
`;
