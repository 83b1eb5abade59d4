import { SparkScroll } from 'spark-scroll-react';

export function Fade() {
  return (
    <SparkScroll.h1 timeline={{ topBottom: { opacity: 0 }, centerCenter: { opacity: 1 } }}>
      Hello
    </SparkScroll.h1>
  );
}
