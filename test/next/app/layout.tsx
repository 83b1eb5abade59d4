import Link from 'next/link';
import type { ReactNode } from 'react';
import { SparkScroll } from 'spark-scroll-react';

export const metadata = { title: 'Server Components', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body style={{ margin: 0 }}>
        {children}
        <nav style={{ position: 'fixed', top: 0, left: 0 }}>
          <Link href="/">Home</Link> <Link href="/other">Other</Link>
          {/* It outlives a navigation, and each page brings its own "stage". */}
          <SparkScroll id="progress" proxy="stage" timeline={{ topTop: { x: 0 }, bottomTop: { x: 500 } }}>
            Progress
          </SparkScroll>
        </nav>
      </body>
    </html>
  );
}
