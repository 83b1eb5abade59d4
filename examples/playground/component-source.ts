import type { AnimatorName } from '../site/animators.js';

const ENTRIES: Partial<Record<AnimatorName, string>> = {
  GSAP: 'gsap',
  Rekapi: 'rekapi',
  'anime.js': 'anime',
};

const HELPERS = ['each', 'random', 'spread', 'spring'];

const importOf = (names: string[]): string => `import { ${names.join(', ')} } from 'spark-scroll-react';`;

function headOf(entry: string | undefined, timeline: string): string {
  const helpers = HELPERS.filter((name) => timeline.includes(`${name}(`));
  if (!entry) return importOf([...helpers, 'SparkScroll']);
  return `${helpers.length ? `${importOf(helpers)}\n` : ''}import { createSpark } from 'spark-scroll-react/${entry}';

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
): string => `${headOf(ENTRIES[animator], timeline)}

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
