import { SparkPin, SparkProxy, SparkScroll } from 'spark-scroll-react/css';
import { Landing } from './landing';

export default function Home() {
  return <Landing SparkScroll={SparkScroll} SparkProxy={SparkProxy} SparkPin={SparkPin} />;
}
