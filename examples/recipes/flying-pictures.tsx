import type { ReactElement } from 'react';
import {
  each,
  random,
  SparkPin,
  SparkScroll,
} from 'spark-scroll-react';

// Each picture starts at a depth of its own, and flies past the
// viewer. The `perspective` of the grid turns `z` into distance.

const HUES = Array.from({ length: 24 }, (_, index) => index * 47);

export default function FlyingPictures(): ReactElement {
  return (
    <>
      <SparkPin length="250vh">
        <SparkScroll.div
          className="screen flight"
          timeline={{
            '& div': {
              from: {
                z: random(-3000, -900),
                rotateY: each([50, -50]),
                opacity: 0.2,
              },
              '55%': 'own',
              to: {
                z: random(300, 780),
                rotateY: each([-30, 30]),
                opacity: 0,
              },
            },
          }}
        >
          {HUES.map((hue) => (
            <div
              key={hue}
              style={{ color: `hsl(${hue} 60% 45%)` }}
            />
          ))}
        </SparkScroll.div>
      </SparkPin>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .screen { height: 100vh; overflow: clip }
  .flight {
    display: grid; grid-template: repeat(6, 1fr) / repeat(4, 1fr);
    gap: 0.75rem; box-sizing: border-box; padding-block: 10vh;
    perspective: 800px;
  }
  .flight div {
    border-radius: 6px;
    background:
      radial-gradient(circle at 70% 35%, #ffd98a 12%, #0000 13%),
      linear-gradient(170deg, #0000 65%, #0006 66%) currentcolor;
  }
`;
