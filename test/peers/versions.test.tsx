import 'animejs';
import { gsap } from 'gsap';
import { version as react } from 'react';
import { version as reactDom } from 'react-dom';
import rekapi from 'rekapi';
import { expect, inject, test } from 'vitest';

const pinned = inject('pinned' as never) as Record<string, string>;

test('the run has the pinned React', () => {
  // React 18.0.0 adds a build number.
  expect([react, reactDom].map((version) => version.split('-')[0])).toEqual([
    pinned.react,
    pinned['react-dom'],
  ]);
});

test.runIf(pinned.gsap)('the run has the pinned engines', () => {
  expect([gsap.version, (window as any).AnimeJS[0].version]).toEqual([pinned.gsap, pinned.animejs]);
  // Rekapi does not tell its version. Only the later ones have this table.
  expect(rekapi.Actor.easing).toBeUndefined();
});
