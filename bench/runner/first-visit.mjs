import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzippedKilobytes, homeOf, pageSource } from './bundle.mjs';
import { settle } from './steps.mjs';
import { cpuBetween, inTab, withinLimit } from './tab.mjs';
import { countCompiled } from './trace.mjs';
import { viteBuild } from './vite.mjs';

/** @import { Sample, Scene, Subject } from './plan.mjs' */
/** @typedef {import('vite').Rolldown.OutputChunk[]} Chunks */

const PAGE = '<!doctype html><link rel="icon" href="data:,"><body></body>';

/** @type {Map<Subject, Chunks>} */
const builds = new Map();

/** @type {(scene: Scene, subject: Subject) => Promise<Chunks>} */
async function buildOnce(scene, subject) {
  const source = `${pageSource(scene, subject)}\nglobalThis.rendered = driver.render();`;
  const options = { home: homeOf(subject), usesPlugin: subject.usesPlugin };
  const chunks = builds.get(subject) ?? (await viteBuild(source, options));
  builds.set(subject, chunks);
  return chunks;
}

/**
 * Serves a build on loopback, and notes the scripts that are fetched.
 * @param {Chunks} chunks
 * @returns {Promise<{ url: string, fetched: string[], close: () => void }>}
 */
async function serve(chunks) {
  /** @type {string[]} */
  const fetched = [];
  const server = createServer(({ url }, response) => {
    const script = chunks.find(({ fileName }) => url === `/${fileName}`)?.code;
    if (script) fetched.push(script);
    response.writeHead(200, { 'content-type': `text/${script ? 'javascript' : 'html'}; charset=utf-8` });
    response.end(script ?? PAGE);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}/`, fetched, close: () => server.close() };
}

/**
 * Loads a production build into an empty page with a cold cache, and measures until the page is quiet.
 * @param {import('playwright').Browser} browser
 * @param {Scene} scene
 * @param {Subject} subject
 * @returns {Promise<Sample>}
 */
export async function firstVisit(browser, scene, subject) {
  const chunks = await buildOnce(scene, subject);
  const { url, fetched, close } = await serve(chunks);
  const load = `import('/${chunks[0]?.fileName}').then(() => rendered)`;
  try {
    return await inTab(browser, { url }, async (tab) => {
      let visit = NaN;
      const compiled = await countCompiled(tab, async () => {
        const start = await tab.cpu();
        await withinLimit(tab.evaluate(load).then(() => settle(tab)));
        visit = cpuBetween(start, await tab.cpu()).total;
      });
      await tab.call('goToStart');
      await tab.call('check');
      return { visit, compiled, fetched: gzippedKilobytes(fetched) };
    });
  } finally {
    close();
  }
}
