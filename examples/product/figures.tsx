'use client';

import { useRef, type ReactElement } from 'react';
import { useScrollValue } from 'spark-scroll-react';

function Counter({ total, unit }: { total: number; unit: string }): ReactElement {
  const target = useRef<HTMLLIElement>(null);
  const count = useScrollValue(({ values }) => Math.round(values.count), {
    target,
    timeline: { topBottom: { count: 0 }, topCenter: { count: total } },
  });
  return (
    <li ref={target}>
      <strong>{count.toLocaleString('en')}</strong> <span className="sola-label">{unit}</span>
    </li>
  );
}

export const Figures = (): ReactElement => (
  <section id="figures">
    <ul>
      <Counter total={1600} unit="lumens at noon" />
      <Counter total={365} unit="different days" />
      <Counter total={25} unit="years of light" />
    </ul>
  </section>
);
