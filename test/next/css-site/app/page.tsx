import * as Spark from 'spark-scroll-react/css';
import { Landing } from './landing';

export default function Home() {
  return <Landing {...Spark} />;
}
