import { StrictMode, version } from 'react';
import { createRoot } from 'react-dom/client';
import { SparkScroll } from 'spark-scroll-react';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <main style={{ padding: '1000px 0 2000px' }}>
      <SparkScroll.h1
        id="title"
        style={{ margin: 0 }}
        timeline={{ topBottom: { opacity: 0, x: 0 }, topTop: { opacity: 1, x: 200 } }}
      >
        React {parseInt(version)}
      </SparkScroll.h1>
    </main>
  </StrictMode>,
);
