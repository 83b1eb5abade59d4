import { useRef, type ReactElement } from 'react';
import { useScrollValue } from 'spark-scroll-react';

// With `duration`, scrolling only starts the count. Screen readers
// get the total, and not each number on the way.

function Figure({
  total,
  unit,
}: {
  total: number;
  unit: string;
}): ReactElement {
  const target = useRef<HTMLLIElement>(null);
  const count = useScrollValue(
    ({ values }) => Math.round(values.n),
    {
      target,
      timeline: {
        from: { n: 0 },
        to: { n: total },
        ease: 'easeOut',
      },
      duration: 1200,
      trigger: 'bottomBottom',
      once: true,
    },
  );

  return (
    <li ref={target}>
      <b role="img" aria-label={`${total}`}>
        {count.toLocaleString('en')}
      </b>
      {unit}
    </li>
  );
}

export default function CountUp(): ReactElement {
  return (
    <>
      <ul className="room figures">
        <Figure total={12_400} unit="geese in winter" />
        <Figure total={706} unit="tides a year" />
        <Figure total={58} unit="kinds of plant" />
      </ul>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .figures {
    display: grid; gap: 3rem; padding: 0; list-style: none;
    font-size: 1.4rem;
  }
  .figures b {
    display: block; font-size: clamp(3rem, 8vw, 6rem);
    line-height: 1.1; font-variant-numeric: tabular-nums;
  }
  .room { margin-block: 100vh 80vh }
`;
