import type * as Spark from 'spark-scroll-react/css';

/** A Server Component. The sky is at 1000px and the pin at 2000px; the page is 4600px long. */
export function Landing({
  SparkScroll,
  SparkProxy,
  SparkPin,
}: Pick<typeof Spark, 'SparkScroll' | 'SparkProxy' | 'SparkPin'>) {
  return (
    <main>
      <SparkScroll id="progress" timeline={{ scrollStart: { scaleX: 0 }, scrollEnd: { scaleX: 1 } }} />
      <header>
        <SparkScroll.h1
          id="hero"
          timeline={{ from: { opacity: 0, y: 40 }, to: { opacity: 1, y: 0, ease: 'easeOutCubic' } }}
          spark={{ duration: 600, autoplay: true }}
        >
          Before hydration
        </SparkScroll.h1>
      </header>
      <SparkProxy.section id="sky" proxyId="sky">
        <SparkScroll id="moon" proxy="sky" timeline={{ topTop: { y: 0 }, bottomTop: { y: 800 } }} />
      </SparkProxy.section>
      <SparkPin length={1000}>
        <div className="scene">
          <SparkScroll.h2
            id="first"
            timeline={{ '0%': { opacity: 1, x: 0 }, '50%': { opacity: 0, x: -200 } }}
          >
            First this
          </SparkScroll.h2>
          <SparkScroll.h2
            id="second"
            timeline={{
              '50%': { opacity: 0, scale: 0.5 },
              '100%': { opacity: 1, scale: [1, 'easeOutQuad'] },
            }}
          >
            Then that
          </SparkScroll.h2>
        </div>
      </SparkPin>
      {/* While scripts are pending, WebKit draws no frame of a page that has next to no text. */}
      <footer>{'A timeline is data, so a server can turn it into CSS. '.repeat(12)}</footer>
    </main>
  );
}
