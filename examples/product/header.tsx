'use client';

import { useEffect, useState, type ReactElement } from 'react';
import { SparkScroll, useScrollProgress, useScrollValue } from 'spark-scroll-react';

const NIGHT = { color: '#fff8ec', backgroundColor: '#181430' };
const PAPER = { color: '#181430', backgroundColor: '#f7efe1' };
const EMBER = { color: '#fff8ec', backgroundColor: '#bd3510' };

/** A page that is reloaded half-way down has a `direction` of 1, though nobody has scrolled it. */
function useHasScrolled(): boolean {
  const [hasScrolled, setHasScrolled] = useState(false);
  useEffect(() => {
    if (hasScrolled) return;
    const start = scrollY;
    const check = (): void => setHasScrolled(scrollY !== start);
    addEventListener('scroll', check);
    return () => removeEventListener('scroll', check);
  }, [hasScrolled]);
  return hasScrolled;
}

/** Takes the colours of the section under it. Past the hero, it leaves on the way down and returns on the way up. */
export function Header(): ReactElement {
  const page = useScrollProgress();
  const hasScrolled = useHasScrolled();
  const isAway = useScrollValue(({ direction, ratio }) => direction > 0 && ratio > 0, {
    range: ['#hero bottomTop', 'scrollEnd'],
  });

  return (
    <SparkScroll.header
      data-away={hasScrolled && isAway}
      timeline={{
        ease: 'step-end',
        scrollStart: NIGHT,
        '#curtain topTop': PAPER,
        '#story topTop': NIGHT,
        '#finishes topTop': PAPER,
        '#film topTop': NIGHT,
        '#details topTop': PAPER,
        '#figures topTop': EMBER,
        '#sun-path topTop': NIGHT,
      }}
    >
      <button onClick={() => page.scrollTo(0, { duration: 1200, ease: 'easeInOutCubic' })}>Sola</button>
      <a href="recipes/">How it is made</a>
    </SparkScroll.header>
  );
}
