import type { ReactElement } from 'react';
import { SparkPin, SparkScroll } from 'spark-scroll-react';
import { Lamp } from './lamp';

const STEPS = {
  Dawn: 'A low red glow, half an hour before the alarm.',
  Noon: 'Clear and white, for work that needs your eyes.',
  Dusk: 'The blue drains away, and sleep comes easily.',
};
const [DIM, LIT] = [{ opacity: 0.3 }, { opacity: 1 }];

/** One timeline directs every actor. The steps have an element of their own, so that `/css` can draw the rest. */
export const Story = (): ReactElement => (
  <SparkPin id="story" length="200vh">
    <SparkScroll
      timeline={{ from: 0, '50%': 0, to: 0 }}
      spark={{ snap: { duration: 700, ease: 'easeInOutCubic' } }}
    />
    <SparkScroll.section
      className="sola-screen"
      timeline={{
        from: { backgroundColor: '#181430' },
        '50%': { backgroundColor: '#2b4a8b' },
        to: { backgroundColor: '#4a2145' },
        '& .sola-globe': {
          from: { color: '#f2622e' },
          '50%': { color: '#fff8ec' },
          to: { color: '#f0b23c' },
        },
        '& .sola-orbit': { from: { rotate: -70 }, to: { rotate: 70 } },
        '& li:nth-child(1)': { from: LIT, '50%': DIM },
        '& li:nth-child(2)': { from: DIM, '50%': LIT, to: DIM },
        '& li:nth-child(3)': { '50%': DIM, to: LIT },
      }}
    >
      <div className="sola-dial">
        <div className="sola-orbit" />
        <Lamp />
      </div>
      <ol>
        {Object.entries(STEPS).map(([name, text]) => (
          <li key={name}>
            <h2>{name}</h2>
            <p>{text}</p>
          </li>
        ))}
      </ol>
    </SparkScroll.section>
  </SparkPin>
);
