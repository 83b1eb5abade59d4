import * as Main from 'spark-scroll-react';
import { SparkScroll } from 'spark-scroll-react/css';

const FADE = { topBottom: { opacity: 0 }, topTop: { opacity: 1 } };

export const Reveal = ({ id }: { id: string }) => (
  <SparkScroll id={id} style={{ height: 200 }} timeline={FADE} />
);

export const Island = () => <Main.SparkScroll id="main" style={{ height: 200 }} timeline={FADE} />;

/** It stays from page to page. Its x is a tenth of the scroll position. */
export const Bar = () => (
  <SparkScroll
    id="bar"
    style={{ position: 'fixed', top: 0, width: 10, height: 10 }}
    timeline={{ scrollStart: { x: 0 }, scrollEnd: { x: 400 } }}
  />
);
