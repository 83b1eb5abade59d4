import type { ReactElement } from 'react';
import { SparkPin, useScrollValue } from 'spark-scroll-react';

// Stand-ins. List the addresses of your own pictures here.
const FRAMES = Array.from({ length: 32 }, (_, index) => {
  const day = index / 31;
  const high = 4 * day * (1 - day);
  const svg = `
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 48">
      <path d="M0 0H64V48H0" fill="hsl(220 50% ${25 + 45 * high}%)"/>
      <circle cx="${9 + 46 * day}" cy="${32 - 22 * high}" r="5"
        fill="gold"/>
      <path d="M0 38Q16 30 32 37T64 35V48H0" fill="#181430"/>
      <path d="M0 46.8H${64 * day}V48H0" fill="white"/>
    </svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
});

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
    <>
      <SparkPin length="200vh">
        <div className="screen">
          <Frames />
        </div>
      </SparkPin>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .screen {
    display: grid; align-content: center; gap: 1.5rem;
    height: 100vh; overflow: clip;
  }
  .screen img {
    width: 100%; max-height: 90vh; aspect-ratio: 4 / 3;
    object-fit: contain; border-radius: 10px; background: #16151f;
  }
`;
