import type { ReactElement } from 'react';
import { SparkPin, SparkScroll, type Timeline } from 'spark-scroll-react';
import { highlight } from '../site/code.js';
import { member } from '../site/literal.js';

const SUN = {
  '0%': { y: '34vh', color: '#c8321a' },
  '50%': { y: '10vh', color: '#ff8a3d' },
  '100%': { y: '-8vh', color: '#fff4cf' },
} satisfies Timeline;

const SKY: Timeline = {
  '0%': { '--zenith': '#0d1024', '--horizon': '#3b2450' },
  '50%': { '--zenith': '#35306b', '--horizon': '#f2683c' },
  '100%': { '--zenith': '#3c79a8', '--horizon': '#ffdca8' },
};

const RIDGES = [
  {
    d: 'M0 150L130 95L230 135L390 40L500 115L590 85L760 165L900 120L1010 150L1130 60L1290 140L1440 90V500H0Z',
    fills: ['#2a1f47', '#a8485a', '#d9a58f'],
  },
  {
    d: 'M0 215L170 160L330 225L480 175L690 250L850 190L960 230L1180 165L1320 215L1440 185V500H0Z',
    fills: ['#1d1838', '#66305a', '#94808f'],
  },
  { d: 'M0 270Q200 215 420 285T860 290T1440 250V500H0Z', fills: ['#13122a', '#35214a', '#4a5873'] },
  { d: 'M0 360Q300 290 640 350T1440 320V500H0Z', fills: ['#0a0a18', '#181430', '#212f47'] },
];

// Two irrational steps scatter the stars evenly, and the same way on every visit.
const STARS = Array.from({ length: 70 }, (_, index) => ({
  cx: `${((index * 0.7548777) % 1) * 100}%`,
  cy: `${((index * index * 0.5698403) % 1) * 70}%`,
  r: 0.6 + (index % 3) * 0.4,
}));

/** The sun's own timeline, with the keyframe nearest to the scroll position lit. */
function Listing(): ReactElement {
  return (
    <pre className="code listing">
      {highlight('<SparkScroll.div timeline={{')}
      {Object.entries(SUN).map((entry, row) => {
        const at = (key: number): { '--lit': number } => ({ '--lit': +(key === row) });
        return (
          <SparkScroll.span key={row} className="row" timeline={{ '0%': at(0), '50%': at(1), '100%': at(2) }}>
            {highlight(`  ${member(entry)},`)}
          </SparkScroll.span>
        );
      })}
      {'}} />'}
      <SparkScroll.span className="meter" timeline={{ from: { scaleX: 0 }, to: { scaleX: 1 } }} />
    </pre>
  );
}

export function Sunrise(): ReactElement {
  return (
    <SparkPin length="220vh">
      <SparkScroll.section className="sunrise" timeline={SKY}>
        <SparkScroll.svg
          className="stars"
          aria-hidden
          timeline={{ '0%': { opacity: 0.9, y: 0 }, '60%': { opacity: 0, y: -50 } }}
        >
          {STARS.map((star) => (
            <circle key={star.cx} {...star} />
          ))}
        </SparkScroll.svg>
        <SparkScroll.div className="sun" timeline={SUN} />
        <svg className="ridges" viewBox="0 0 1440 420" preserveAspectRatio="xMidYMax slice" aria-hidden>
          {RIDGES.map(({ d, fills: [night, dawn, day] }, depth) => (
            <SparkScroll.path
              key={d}
              d={d}
              timeline={{
                '0%': { fill: night, y: 0 },
                '50%': { fill: dawn },
                '100%': { fill: day, y: 30 - depth * 18 },
              }}
            />
          ))}
        </svg>
        <div className="wrap">
          <h2>A timeline is data.</h2>
          <p className="lede">These three keyframes are all there is to that sun.</p>
          <Listing />
        </div>
      </SparkScroll.section>
    </SparkPin>
  );
}
