import Link from 'next/link';
import { connection } from 'next/server';
import { Suspense } from 'react';
import { SparkPin, SparkProxy, SparkScroll, SparkText } from 'spark-scroll-react/css';
import { Counter } from './counter';

const FADE = { topBottom: { opacity: 0 }, topTop: { opacity: 1 } };

async function Streamed() {
  await connection();
  await new Promise((resolve) => setTimeout(resolve, 300));
  return (
    <SparkScroll id="streamed" timeline={{ topBottom: { x: 0 }, topTop: { x: 80 } }}>
      Streamed
    </SparkScroll>
  );
}

/** The stage is at 1000px and the pin at 2000px. Two elements here need the engine. */
export default function Other() {
  return (
    <main style={{ padding: '1000px 0 2000px', overflowX: 'clip' }}>
      <nav>
        <Link href="/linked" prefetch={false}>
          Home
        </Link>
        <SparkScroll id="follower" proxy="stage" timeline={FADE}>
          Outside its proxy
        </SparkScroll>
      </nav>
      <SparkProxy proxyId="stage" style={{ height: 1000 }}>
        <Suspense>
          <Streamed />
        </Suspense>
        <SparkScroll id="link" component={Link} href="/plain" prefetch={false} proxy="stage" timeline={FADE}>
          Plain
        </SparkScroll>
        <SparkText.p id="words" proxy="stage" timeline={{ ...FADE, stagger: '50%' }}>
          Split on the server
        </SparkText.p>
        <SparkScroll id="wrapped" component={Counter} proxy="stage" timeline={FADE} />
      </SparkProxy>
      <SparkPin length={1000}>
        <SparkScroll id="action" timeline={{ from: { x: 0 }, to: { x: 400, downAddClass: 'done' } }}>
          With an action
        </SparkScroll>
      </SparkPin>
    </main>
  );
}
