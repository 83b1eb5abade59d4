import type { AnimatorName } from '../site/animators.js';

const ENTRIES: Partial<Record<AnimatorName, string>> = {
  GSAP: 'gsap',
  Rekapi: 'rekapi',
  'anime.js': 'anime',
};

function headOf(entry: string | undefined): string {
  if (!entry) return "import { SparkScroll, type Timeline } from 'spark-scroll-react';";
  return `import type { Timeline } from 'spark-scroll-react';
import { createSpark } from 'spark-scroll-react/${entry}';

const { SparkScroll } = createSpark();`;
}

/** A file that runs the timeline as the `App.tsx` of a new app. */
export const componentSource = (
  timeline: string,
  animator: AnimatorName,
): string => `${headOf(ENTRIES[animator])}

const timeline: Timeline = ${timeline};

export default function Tile() {
  return (
    <SparkScroll.div
      timeline={timeline}
      style={{
        width: 112,
        height: 112,
        margin: '100vh auto',
        borderRadius: '8%',
        backgroundColor: '#e8481c',
      }}
    />
  );
}
`;
