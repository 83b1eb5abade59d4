import { motion, useScroll, useTransform } from 'motion/react';
import { useRef, type ReactNode } from 'react';
import { SLIDE, type CardProps, type Subject } from '../page/scene.js';

function Card({ children }: CardProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const { scrollYProgress } = useScroll({ target: ref, offset: ['start end', 'center center'] });
  const x = useTransform(scrollYProgress, [0, 1], [SLIDE, 0]);
  return (
    <motion.div ref={ref} className="card" style={{ opacity: scrollYProgress, x }}>
      {children}
    </motion.div>
  );
}

export const subject: Subject = { Card, css: '.card { will-change: transform, opacity }' };
