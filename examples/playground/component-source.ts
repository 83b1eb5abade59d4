import type { AnimatorName } from '../site/animators.js';

const ENTRIES: Partial<Record<AnimatorName, string>> = {
  GSAP: 'gsap',
  Rekapi: 'rekapi',
  'anime.js': 'anime',
};

function headOf(entry: string | undefined): string {
  if (!entry) return "import { SparkScroll } from 'spark-scroll-react';";
  return `import { createSpark } from 'spark-scroll-react/${entry}';

const { SparkScroll } = createSpark();`;
}

const INDENT = '\n      ';
const prop = (name: string, source: string): string =>
  `${INDENT}${name}={${source.replaceAll('\n', INDENT)}}`;

/** A file that runs the timeline as the `App.tsx` of a new app. Written in place, it has the types of its animator. */
export const componentSource = (
  timeline: string,
  animator: AnimatorName,
  options: string = '{}',
): string => `${headOf(ENTRIES[animator])}

export default function Tile() {
  return (
    <SparkScroll.div${prop('timeline', timeline)}${options === '{}' ? '' : prop('spark', options)}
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
