import Lenis from 'lenis';
import { useEffect, type ReactElement } from 'react';
import {
  SparkScroll,
  update,
  useScrollProgress,
} from 'spark-scroll-react';

// Lenis scrolls the page itself, so timelines need no setup. With
// `update` they are drawn in the frame in which it does. `snap`
// and `scrollTo` wait until its glide is over.

const SLIDES = ['#e8481c', '#2b4a8b', '#66305a'];

export default function WithLenis(): ReactElement {
  const page = useScrollProgress();

  useEffect(() => {
    if (matchMedia('(prefers-reduced-motion)').matches) return;
    const lenis = new Lenis({
      autoRaf: true,
      // Or the wheel could not scroll a box inside the page.
      allowNestedScroll: true,
    });
    lenis.on('scroll', update);
    return () => lenis.destroy();
  }, []);

  return (
    <>
      {SLIDES.map((background, index) => (
        <SparkScroll.section
          key={background}
          className="slide"
          style={{ background }}
          timeline={{ topTop: 0 }}
          spark={{ snap: { duration: 600, ease: 'easeInOut' } }}
        >
          <SparkScroll.h2
            timeline={{
              topBottom: { opacity: 0, y: 80 },
              centerCenter: { opacity: 1, y: 0 },
            }}
          >
            {index + 1}
          </SparkScroll.h2>
          <button
            onClick={() => page.scrollTo(0, { duration: 900 })}
          >
            Back to the top
          </button>
        </SparkScroll.section>
      ))}
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .slide {
    display: grid; place-content: center; gap: 1.5rem;
    height: 100vh; color: #fff; text-align: center;
  }
  .slide h2 { margin: 0; font-size: 8rem; line-height: 1 }
  .slide button {
    padding: 0.5rem 1rem; border: 1px solid; border-radius: 2rem;
    background: none; color: inherit; font: inherit;
  }
`;
