import type { ReactElement } from 'react';
import { createSpark } from 'spark-scroll-react';

const { SparkScroll } = createSpark({
  actions: {
    say: {
      down({ val }) {
        this.element.textContent = `↓ ${val}`;
      },
      up({ val }) {
        this.element.textContent = `↑ ${val}`;
      },
    },
  },
});

export default function CustomAction(): ReactElement {
  return (
    <SparkScroll.p
      className="card"
      timeline={{
        topBottom: { say: 'Coming into view' },
        centerCenter: { say: 'Half-way' },
        'topTop-100': { say: 'Near the top' },
      }}
    />
  );
}
