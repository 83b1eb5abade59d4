import { expect, test } from 'vitest';
import library from '../../package.json' with { type: 'json' };
import lowest from '../peers/lowest/package.json' with { type: 'json' };
import react19 from '../peers/react-19.0/package.json' with { type: 'json' };

/** Only `/vite` needs these. A range would stop an app that has an older one, and no use for the plugin, from installing. */
const BUILD_TOOLS = ['vite', '@babel/parser'];

test.each(BUILD_TOOLS)('%s is an optional peer at any version', (peer) => {
  expect([library.peerDependencies[peer], library.peerDependenciesMeta[peer]]).toEqual([
    '*',
    { optional: true },
  ]);
});

test.each(Object.entries(library.peerDependencies).filter(([peer]) => !BUILD_TOOLS.includes(peer)))(
  'test/peers pins %s at each lowest version of %s',
  (peer, range) => {
    const pinned = [lowest, react19].flatMap(({ dependencies }) => dependencies[peer] ?? []);
    expect(pinned.map((version) => `^${version}`).join(' || ')).toBe(range);
  },
);
