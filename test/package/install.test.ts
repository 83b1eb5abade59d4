import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { preview } from 'vite';
import { beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/run.mjs';
import { exec } from './support/exec.js';
import { npmInstall, scratchFolder } from './support/pack.js';
import { expectPicture, scrollTo, withChromium } from './support/page.js';

const open = withChromium();
const tool = (name: string) => join(root, 'node_modules/.bin', name);

/** A repository of the files as they are now, committed or not. Like a clone, it has no build. */
async function gitUrl(folder: string) {
  const repository = join(folder, 'library.git');
  const git = (...args: string[]) => exec('git', ['--git-dir', repository, '--work-tree', root, ...args]);
  await exec('git', ['init', '--bare', repository]);
  await git('add', '--all');
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  await git(...settings.flatMap((setting) => ['-c', setting]), 'commit', '--message', 'Snapshot');
  expect(await git('ls-files', 'dist')).toBe('');
  return `git+${pathToFileURL(repository)}`;
}

describe.each([
  { source: 'npm pack', react: 19, locate: async () => inject('packed').tarball },
  { source: 'a git URL', react: 18, locate: gitUrl },
])('installed from $source beside React $react', ({ react, locate }) => {
  const folder = scratchFolder();
  const app = join(folder, 'app');

  beforeAll(async () => {
    cpSync(join(import.meta.dirname, 'app'), app, { recursive: true });
    writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
    const peers = ['react', 'react-dom', '@types/react', '@types/react-dom'];
    await npmInstall([await locate(folder), ...peers.map((name) => `${name}@${react}`)], app);
  });

  test('it brings no animation engine with it', () => {
    const installed = (name: string) => existsSync(join(app, 'node_modules', name));
    expect(['spark-scroll-react', 'gsap', 'rekapi', 'animejs'].filter(installed)).toEqual([
      'spark-scroll-react',
    ]);
  });

  test('it builds into an app that animates', async () => {
    await exec(tool('vite'), ['build'], app);
    const server = await preview({ root: app, configFile: false, preview: { host: '127.0.0.1', port: 0 } });
    onTestFinished(() => server.close());

    const { page, complaints } = await open(server.resolvedUrls!.local[0]);
    await expectPicture(page, { title: { opacity: 0, x: 0, text: `React ${react}` } });
    await scrollTo(page, 400);
    await expectPicture(page, { title: { opacity: 0.25, x: 50 } });
    await scrollTo(page, 1500);
    await expectPicture(page, { title: { opacity: 1, x: 200 } });
    expect(complaints).toEqual([]);
  });

  test('it renders on a server, by require()', async () => {
    const script = `
      const { SparkScroll } = require('spark-scroll-react')({});
      const title = require('react').createElement(SparkScroll.h1, { timeline: { 0: { opacity: 0 } } }, 'Hi');
      console.log(require('react-dom/server').renderToString(title));`;
    expect(await exec('node', ['--input-type=commonjs', '--eval', script], app)).toBe('<h1>Hi</h1>\n');
  });

  test.each([
    ['bundler', '--module preserve --jsx react-jsx main.tsx imported.mts'],
    ['node16', '--module node16 imported.mts required.cts'],
    ['node10', '--module commonjs --ignoreDeprecations 6.0 required.cts'],
  ])('its types compile, library check included, under %s resolution', async (resolution, rest) => {
    const args = `--noEmit --strict --target es2022 --moduleResolution ${resolution} ${rest}`;
    expect(await exec(tool('tsc'), args.split(' '), app)).toBe('');
  });
});
