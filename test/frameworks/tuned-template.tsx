import { SparkScroll } from 'spark-scroll-react/css';
import { SparkInspector } from 'spark-scroll-react/inspector';

export default function Tuned() {
  return (
    <>
      <SparkScroll id="tuned" timeline={{ 0: { opacity: 0.25 /* faint */ }, 1000: { opacity: 1 } }}>
        Tuned
      </SparkScroll>
      {import.meta.env.DEV && <SparkInspector />}
    </>
  );
}
