'use client';

import { gsap } from 'gsap';
import { useEffect, useRef } from 'react';
import { SparkScroll } from 'spark-scroll-react';
import { useAnimations } from 'spark-scroll-react/enhancer';
import { animate } from 'spark-scroll-react/play';

// Each mistake runs code that only development builds have. A new warning needs one here.

const FADE = { 0: { opacity: 0 }, 1000: { opacity: 1 } };

/** StrictMode would repeat the mistake, and so its message. */
function useOnce(effect: () => void) {
  const done = useRef(false);
  useEffect(() => {
    if (!done.current) effect();
    done.current = true;
  });
}

function Timelines() {
  return (
    <>
      <SparkScroll id="unreached" timeline={{ 0: { opacity: 0 }, 90000: { opacity: 1 } }} />
      <SparkScroll id="key" timeline={{ topBotom: { opacity: 0 } } as never} />
      <SparkScroll id="property" timeline={{ 0: { opacty: 0 } } as never} />
      <SparkScroll id="ease" timeline={{ ...FADE, ease: 'easeOutQaud' as never }} />
      <SparkScroll id="option" timeline={FADE} spark={{ onse: true } as never} />
    </>
  );
}

const REVEAL = { topBottom: { opacity: 0 }, topTop: { opacity: 1 } };
const SLIDE = { 0: { x: 100 }, 1000: { x: 0 } };

function Layouts() {
  return (
    <div style={{ paddingTop: 1000 }}>
      <div id="panel" style={{ height: 100, overflowY: 'auto' }}>
        <SparkScroll id="inside" style={{ height: 300 }} timeline={REVEAL} />
      </div>
      <SparkScroll id="orphan" proxy="nobody" timeline={REVEAL} />
      <SparkScroll.span id="inline" timeline={SLIDE}>
        Inline
      </SparkScroll.span>
      <SparkScroll id="wide" timeline={SLIDE}>
        Widens the page
      </SparkScroll>
      <SparkScroll id="contents" style={{ display: 'contents' }} timeline={REVEAL} />
      <SparkScroll.template id="unseen" timeline={REVEAL} />
      <SparkScroll id="alone" timeline={FADE} spark={{ stagger: 100 }} />
    </div>
  );
}

function OtherEntries() {
  const withoutEnhance = useAnimations();
  useOnce(() => {
    const controller = withoutEnhance.addAnimation(({ target }) => gsap.to(target, { x: 1 }));
    controller.duration(...([2] as unknown as []));
    animate({ value: 0 }, { to: { value: 1 }, duraton: 1 } as never);
  });
  return null;
}

export default function Mistakes() {
  return (
    <main style={{ height: 5000 }}>
      <Timelines />
      <Layouts />
      <OtherEntries />
      <SparkScroll id="survivor" timeline={FADE}>
        Still animates
      </SparkScroll>
    </main>
  );
}
