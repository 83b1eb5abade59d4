import { scroll } from 'motion';
import { animate } from 'motion/mini';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { SLIDE, type CardProps, type Subject } from '../page/scene.js';

function Card({ children }: CardProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const target = ref.current!;
    const keyframes = { opacity: [0, 1], transform: [`translateX(${SLIDE}px)`, 'translateX(0px)'] };
    return scroll(animate(target, keyframes, { ease: 'linear' }), {
      target,
      offset: ['start end', 'center center'],
    });
  }, []);
  return (
    <div ref={ref} className="card">
      {children}
    </div>
  );
}

export const subject: Subject = { Card };
