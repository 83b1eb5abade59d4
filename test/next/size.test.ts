import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { nextBuild } from './servers.js';

const site = join(import.meta.dirname, 'size-site');
const built = (file: string) => readFileSync(join(site, '.next', file), 'utf8');

/** The scripts that a prerendered page names, in its tags or in React's payload. */
function scriptsOf(page: string) {
  const files = built(`server/app/${page}.html`).match(/static\/[\w/.~-]+\.js/g);
  return [...new Set(files)].map(built);
}

const weigh = (scripts: string[]) =>
  scripts.reduce((sum, text) => sum + gzipSync(text, { level: 9 }).length, 0);

test.each(['turbopack', 'webpack'] as const)(
  'with %s, SparkScroll costs at most 1 kB more in a Server Component than in a client component',
  async (bundler) => {
    await nextBuild(site, bundler);
    const [server, client] = [scriptsOf('server'), scriptsOf('client')];
    const extra = weigh(server) - weigh(client);
    console.log(`${bundler}, gzipped: ${extra} bytes more script from a Server Component`);
    expect(extra).toBeLessThanOrEqual(1000);

    // Routes share chunks, so the difference would not show code that both load in vain.
    // These words survive minifying: one is the engine's, and the other SparkText's.
    for (const scripts of [server, client]) {
      const has = (word: string) => scripts.some((text) => text.includes(word));
      expect({ engine: has('unknown key'), text: has('Segmenter') }).toEqual({ engine: true, text: false });
    }
  },
);
