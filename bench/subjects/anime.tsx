import { animate, createScope, onScroll } from 'animejs';
import { useEffect, useRef, type ReactNode } from 'react';
import { SLIDE, type CardProps, type Subject } from '../page/scene.js';

function Card({ children }: CardProps): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const scope = createScope({ root }).add(() => {
      animate(root.current!, {
        opacity: [0, 1],
        x: [SLIDE, 0],
        ease: 'linear',
        autoplay: onScroll({ enter: 'bottom top', leave: 'center center', sync: true }),
      });
    });
    return () => scope.revert();
  }, []);
  return (
    <div ref={root} className="card">
      {children}
    </div>
  );
}

export const subject: Subject = { Card };
