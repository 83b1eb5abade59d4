import { expect, test } from 'vitest';
import library from '../../package.json' with { type: 'json' };
import lowest from '../peers/lowest/package.json' with { type: 'json' };
import react19 from '../peers/react-19.0/package.json' with { type: 'json' };

test.each(Object.entries(library.peerDependencies))(
  'test/peers pins %s at each lowest version of %s',
  (peer, range) => {
    const pinned = [lowest, react19].flatMap(({ dependencies }) => dependencies[peer] ?? []);
    expect(pinned.map((version) => `^${version}`).join(' || ')).toBe(range);
  },
);
