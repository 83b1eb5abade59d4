import { Link } from 'react-router';
import * as Main from 'spark-scroll-react';
import { SparkScroll } from 'spark-scroll-react/css';

const FADE = { topBottom: { opacity: 0 }, topTop: { opacity: 1 } };
const BOX = { display: 'block', height: 200 };

/** The three boxes start at 1000px. */
export default function Home() {
  return (
    <main style={{ paddingTop: 1000 }}>
      <SparkScroll id="css" style={BOX} timeline={FADE} />
      <Main.SparkScroll id="main" style={BOX} timeline={FADE} />
      <SparkScroll id="link" component={Link} to="/other" style={BOX} timeline={FADE} />
    </main>
  );
}
