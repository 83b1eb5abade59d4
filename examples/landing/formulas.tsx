import type { ReactElement } from 'react';
import { SparkPin, SparkScroll } from 'spark-scroll-react';

const EDGES = { top: 0, center: 0.5, bottom: 1 };

/** The height of the model's element, as a share of the model's viewport. */
const SIZE = 0.36;

/** The place in the pinned stretch at which an edge of the model's element meets an edge of its viewport. */
const meeting = (element: number, viewport: number): `${number}%` =>
  `${5 + (90 * (1 + element * SIZE - viewport)) / (1 + SIZE)}%`;

const FORMULAS = Object.entries(EDGES).flatMap(([viewportEdge, viewport]) =>
  Object.entries(EDGES)
    .reverse()
    .map(([elementEdge, element]) => ({ elementEdge, viewportEdge, key: meeting(element, viewport) })),
);

export function Formulas(): ReactElement {
  return (
    <SparkPin length="180vh">
      <section className="formulas wrap">
        <div>
          <h2>Keys say where.</h2>
          <p className="lede">
            Name an edge of the <em>element</em>, then the edge of the viewport that it meets. Add an offset
            if you like: <code>topCenter+20vh</code>.
          </p>
        </div>
        <div className="model" aria-hidden>
          <div className="model-viewport">
            <SparkScroll.div
              className="model-element"
              style={{ height: `${SIZE * 100}%` }}
              timeline={{ [meeting(0, 1)]: { y: '0%' }, [meeting(1, 0)]: { y: `${-100 - 100 / SIZE}%` } }}
            />
            <span>Top</span>
            <span>Center</span>
            <span>Bottom</span>
          </div>
        </div>
        <ul>
          {FORMULAS.map(({ elementEdge, viewportEdge, key }) => (
            <SparkScroll.li key={key} timeline={{ [key]: { 'downAddClass,upRemoveClass': 'passed' } }}>
              <em>{elementEdge}</em>
              {viewportEdge.replace(/^./, (first) => first.toUpperCase())}
            </SparkScroll.li>
          ))}
        </ul>
      </section>
    </SparkPin>
  );
}
