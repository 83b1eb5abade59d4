import type { ReactNode } from 'react';
import { Parallax, ParallaxProvider } from 'react-scroll-parallax';
import { rangeLength, SLIDE, type CardProps, type Subject } from '../page/scene.js';

// Its range ends when the card has left the view. The margin moves that end to the centre.
const rootMargin = { top: 0, right: 0, bottom: -rangeLength(), left: 0 };

function Card({ children }: CardProps): ReactNode {
  return (
    <Parallax className="card" opacity={[0, 1]} translateX={[`${SLIDE}px`, '0px']} rootMargin={rootMargin}>
      {children}
    </Parallax>
  );
}

export const subject: Subject = { Card, Provider: ParallaxProvider };
