import Link from 'next/link';
import { each, random, SparkPin, SparkProxy, SparkScroll, spread } from 'spark-scroll-react';

/** A Server Component. The title is at 1000px, the stage at 1100px and the pin at 2100px. */
export default async function Home() {
  return (
    <main style={{ padding: '1000px 0 2500px' }}>
      <SparkScroll.h1
        id="title"
        style={{ height: 100, margin: 0 }}
        timeline={{ topBottom: { opacity: 0 }, topTop: { opacity: 1 } }}
      >
        From the server
      </SparkScroll.h1>
      <SparkProxy proxyId="stage" style={{ height: 1000 }}>
        <SparkScroll
          id="link"
          component={Link}
          href="/other"
          timeline={{ 200: { opacity: 0 }, 1000: { opacity: 1 } }}
        >
          Read on
        </SparkScroll>
      </SparkProxy>
      <SparkPin length={1000}>
        <SparkScroll.p
          id="pinned"
          style={{ width: 200, height: 400, margin: 0 }}
          timeline={{ '0%': { x: 0 }, '100%': { x: 400 } }}
        >
          Pinned
        </SparkScroll.p>
      </SparkPin>
      <SparkScroll
        style={{ position: 'absolute', top: 0 }}
        timeline={{
          '& p': { 0: { x: spread(0, 80), opacity: each([0, 0.5]), y: random(10, 20) }, 1200: 'own' },
        }}
      >
        <p id="first" />
        <p id="last" />
      </SparkScroll>
    </main>
  );
}
