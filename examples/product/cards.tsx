import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

const DETAILS = {
  'Blown glass': 'Three layers of opal spread the light, so that it casts no hard shadow.',
  'One dial': 'Turn it to borrow an hour from the morning. There is no app.',
  'Four screws': 'Every part comes out, and every part can be bought again.',
};

/** CSS sticks the cards. Their keys ignore that, and so go on passing while the next card covers them. */
export const Cards = (): ReactElement => (
  <SparkScroll.section
    id="details"
    timeline={{
      '& li': { anchor: 'self', topTop: 'own', bottomTop: { scale: 0.9, y: '-4%' } },
    }}
  >
    <h2>
      Made to be <em>kept.</em>
    </h2>
    <ol>
      {Object.entries(DETAILS).map(([name, text]) => (
        <li key={name}>
          <h3>{name}</h3>
          <p>{text}</p>
        </li>
      ))}
    </ol>
  </SparkScroll.section>
);
