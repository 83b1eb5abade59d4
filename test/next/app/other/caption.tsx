'use client';

import { useState } from 'react';
import { useSparkScroll } from 'spark-scroll-react';

/** Handlers need a Client Component. It shares its proxies with the Server Components. */
export function Caption() {
  const [text, setText] = useState('before');
  const ref = useSparkScroll(
    {
      topTop: { opacity: 1, onDown: () => setText('after'), onUp: () => setText('before') },
      bottomTop: { opacity: 0 },
    },
    { proxy: 'stage' },
  );
  return (
    <p id="caption" ref={ref} style={{ margin: 0 }}>
      {text}
    </p>
  );
}
