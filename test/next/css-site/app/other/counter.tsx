'use client';

import { useState, type ComponentProps } from 'react';
import { SparkScroll } from 'spark-scroll-react/css';

/** A client component that a Server Component wraps, and that compiles a timeline of its own. */
export function Counter(props: ComponentProps<'div'>) {
  const [count, setCount] = useState(0);
  return (
    <div {...props}>
      <SparkScroll.button
        id="count"
        timeline={{ 0: { x: 0 }, 1000: { x: 100 } }}
        onClick={() => setCount(count + 1)}
      >
        {count}
      </SparkScroll.button>
    </div>
  );
}
