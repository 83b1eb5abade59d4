import { useGSAP } from '@gsap/react';
import { gsap } from 'gsap';
import { ScrollTrigger } from 'gsap/ScrollTrigger';
import { SplitText } from 'gsap/SplitText';
import { useRef, type ReactNode } from 'react';
import { DIM, SHARE, type TextSubject } from '../page/words.js';

gsap.registerPlugin(useGSAP, ScrollTrigger, SplitText);

function Text({ children }: { children: string }): ReactNode {
  const ref = useRef<HTMLParagraphElement>(null);
  useGSAP(() => {
    const { words } = SplitText.create(ref.current, { type: 'words', wordsClass: 'word' });
    gsap.fromTo(
      words,
      { opacity: DIM },
      {
        opacity: 1,
        ease: 'none',
        duration: 1,
        stagger: SHARE,
        scrollTrigger: { trigger: ref.current, start: 'top center', end: 'bottom center', scrub: true },
      },
    );
  });
  return <p ref={ref}>{children}</p>;
}

export const subject: TextSubject = { Text, pieces: '.word' };
