import { SparkProxy } from 'spark-scroll-react';
import { Caption } from './caption';

/** Its stage runs from 500px to 2500px. */
export default function Other() {
  return (
    <main style={{ padding: '500px 0 2000px' }}>
      <SparkProxy.section proxyId="stage" style={{ height: 2000 }}>
        <Caption />
      </SparkProxy.section>
    </main>
  );
}
