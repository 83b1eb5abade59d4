import { useGSAP } from '@gsap/react';
import { gsap } from 'gsap';
import { ScrollTrigger } from 'gsap/ScrollTrigger';
import { useRef, type ReactNode } from 'react';
import { REVEAL_TIME, SLIDE, type CardProps, type Subject } from '../page/scene.js';

gsap.registerPlugin(useGSAP, ScrollTrigger);

function Card({ children }: CardProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useGSAP(() => {
    gsap.fromTo(
      ref.current,
      { autoAlpha: 0, x: SLIDE },
      {
        autoAlpha: 1,
        x: 0,
        ease: 'none',
        duration: REVEAL_TIME / 1000,
        scrollTrigger: { trigger: ref.current, start: 'top bottom', once: true },
      },
    );
  });
  return (
    <div ref={ref} className="card">
      {children}
    </div>
  );
}

export const subject: Subject = { Card };
