import * as Main from 'spark-scroll-react';
import { SparkScroll } from 'spark-scroll-react/css';

const REVEAL = {
  style: { height: 200 },
  timeline: { topCenter: { opacity: 0 }, topTop: { opacity: 1 } },
  spark: { duration: 100, once: true },
};

export default function Other() {
  return (
    <main style={{ paddingTop: 1000 }}>
      <SparkScroll id="css-once" {...REVEAL} />
      <Main.SparkScroll id="main-once" {...REVEAL} />
    </main>
  );
}
