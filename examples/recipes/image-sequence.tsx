import type { ReactElement } from 'react';
import { SparkPin, useScrollValue } from 'spark-scroll-react';
import { FRAMES } from '../media/frames.js';

// Hidden pictures load too, so each is ready for its turn.
function Frames(): ReactElement[] {
  const shown = useScrollValue(({ ratio }) =>
    Math.round(ratio * (FRAMES.length - 1)),
  );
  return FRAMES.map((src, index) => (
    <img
      key={src}
      src={src}
      alt="The sun crosses the sky"
      hidden={index !== shown}
    />
  ));
}

export default function ImageSequence(): ReactElement {
  return (
    <SparkPin length="200vh">
      <div className="screen">
        <Frames />
      </div>
    </SparkPin>
  );
}
