import type { ReactElement } from 'react';
import { each, SparkScroll } from 'spark-scroll-react';
import { Code } from '../site/code.js';

const FEATURES = [
  ['Pin a scene', 'Sticky positioning, in elements that React renders.', 'recipes/pinned-story'],
  ['Animate any value', 'Colours, shadows, clip paths, custom properties, attributes.', 'playground'],
  ['Choose the engine', 'Built-in, GSAP, Rekapi or anime.js: one timeline, one picture.', 'basics'],
  ['Set the pace', 'Scrub it, smooth it, snap it, or play it by the clock.', 'recipes/smooth'],
  ['Go beyond the DOM', 'The same keyframes drive a canvas.', 'recipes/canvas-scene'],
  ['Add your own words', 'Custom formulas, actions and animators.', 'recipes/custom-action'],
];

const FIRST_EXAMPLE = `
import { SparkScroll } from 'spark-scroll-react';

<SparkScroll.h1
  timeline={{
    topBottom: { opacity: 0, y: 40 },
    topCenter: 'own',
  }}
>
  Hello
</SparkScroll.h1>`;

export function Features(): ReactElement {
  return (
    <>
      <section className="features wrap">
        <h2>And the rest of the story.</h2>
        <SparkScroll.ul
          timeline={{
            '& li': {
              anchor: 'self',
              topBottom: { opacity: 0, y: each([50, 90, 130]) },
              'topBottom+30vh': { opacity: 1, y: 0, ease: 'easeOutCubic' },
            },
          }}
        >
          {FEATURES.map(([title, text, path]) => (
            <li key={title}>
              <a href={`${path}/`}>
                <h3>{title}</h3>
                <p>{text}</p>
              </a>
            </li>
          ))}
        </SparkScroll.ul>
      </section>
      <section className="closing wrap">
        <div>
          <h2>Start with one tag.</h2>
          <p className="lede">
            No provider and no wrapper element. Every HTML and SVG tag is there, with its own prop types.
          </p>
          <p className="actions">
            <a className="button" href="docs/guide/">
              Read the guide
            </a>
            <a href="recipes/">Browse the recipes</a>
          </p>
        </div>
        <Code source={FIRST_EXAMPLE} label="A first example" />
      </section>
    </>
  );
}
