import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

const DETAILS = {
  'Blown glass': 'Three layers of opal spread the light, so that it casts no hard shadow.',
  'One dial': 'Turn it to borrow an hour from the morning. There is no app.',
  'Four screws': 'Every part comes out, and every part can be bought again.',
};

/** CSS sticks the cards. As the list passes, each in its turn shrinks under the next. */
export const Cards = (): ReactElement => (
  <section id="details">
    <h2>
      Made to be <em>kept.</em>
    </h2>
    <SparkScroll.ol
      timeline={{ '& li': { topTop: 'own', bottomTop: { scale: 0.9, y: '-4%' }, stagger: '100%' } }}
    >
      {Object.entries(DETAILS).map(([name, text]) => (
        <li key={name}>
          <h3>{name}</h3>
          <p>{text}</p>
        </li>
      ))}
    </SparkScroll.ol>
  </section>
);
