import type { ComponentProps, ReactElement } from 'react';
import {
  sparkScrollFactory,
  useSparkScroll,
} from 'spark-scroll-react';

const fade = {
  topBottom: { opacity: 0 },
  centerCenter: { opacity: 1 },
};

function Card(props: ComponentProps<'p'>): ReactElement {
  return <p className="card" {...props} />;
}

// Wrap a component once, outside any render.
const SparkCard = sparkScrollFactory(Card);

export default function YourOwnComponents(): ReactElement {
  const ref = useSparkScroll(fade);
  return (
    <>
      <div className="room stack">
        <SparkCard timeline={fade}>
          Wrapped by the factory
        </SparkCard>
        <p ref={ref} className="card">
          Given a ref by the hook
        </p>
      </div>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .stack { display: grid; gap: 1.5rem; padding: 0 }
  .card {
    margin: 0; padding: 2.25rem 1.5rem; border-radius: 10px;
    background-color: #8883; font-size: clamp(1.4rem, 2.6vw, 2rem);
    line-height: 1.15;
  }
  .room { margin-block: 80vh }
`;
