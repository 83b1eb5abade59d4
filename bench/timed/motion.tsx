import { motion } from 'motion/react';
import type { ReactNode } from 'react';
import { REVEAL_TIME, SLIDE, type CardProps, type Subject } from '../page/scene.js';

// Motion hands a whole `transform` to the browser, and would draw `x` by script.
function Card({ children }: CardProps): ReactNode {
  return (
    <motion.div
      className="card"
      initial={{ opacity: 0, transform: `translateX(${SLIDE}px)` }}
      whileInView={{ opacity: 1, transform: 'translateX(0px)' }}
      viewport={{ once: true }}
      transition={{ duration: REVEAL_TIME / 1000, ease: 'linear' }}
    >
      {children}
    </motion.div>
  );
}

export const subject: Subject = { Card };
