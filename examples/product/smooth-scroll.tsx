'use client';

import Lenis from 'lenis';
import { useEffect } from 'react';
import { update } from 'spark-scroll-react';

export function SmoothScroll(): null {
  useEffect(() => {
    if (matchMedia('(prefers-reduced-motion)').matches) return;
    const lenis = new Lenis({ autoRaf: true });
    lenis.on('scroll', update);
    return () => lenis.destroy();
  }, []);
  return null;
}
