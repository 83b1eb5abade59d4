import { useRef, type ReactElement } from 'react';
import { useScrollValue } from 'spark-scroll-react';

export default function Counter(): ReactElement {
  const target = useRef<HTMLParagraphElement>(null);
  const km = useScrollValue(
    ({ ratio }) => Math.round(ratio * 250),
    {
      target,
      range: ['bottomBottom', 'topTop-100'],
    },
  );

  return (
    <p ref={target} className="card">
      <span className="big">{km} km</span> on one charge
    </p>
  );
}
