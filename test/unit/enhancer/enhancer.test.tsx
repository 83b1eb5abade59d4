import { transformSync } from 'esbuild';
import { Component, createElement } from 'react';
import { renderToString } from 'react-dom/server';
import * as entry from 'spark-scroll-react/enhancer';
import { expect, test, vi } from 'vitest';

const { GSAP, useAnimations } = entry;

test('the entry exports GSAP, also as its default, and useAnimations', () => {
  expect({ ...entry }).toEqual({ GSAP, default: GSAP, useAnimations: expect.any(Function) });
});

test('the hook renders on the server, and adds no element', () => {
  const Scene = () => useAnimations().enhance(<p>text</p>);
  expect(renderToString(<Scene />)).toBe('<p>text</p>');
});

test.each(
  ['standard', 'legacy'].flatMap((kind) =>
    ['@GSAP', '@GSAP()', '@GSAP({ source })'].map((form) => [kind, form]),
  ),
)('the %s decorator %s renders on the server, where no source runs', (kind, form) => {
  const { code } = transformSync(
    `${form} class Scene extends Component {
      static text = 'static';
      controller = this.addAnimation(${form.includes('source') ? "'source'" : 'source'}).pause();
      render() { return createElement('p', null, Scene.text); }
    }`,
    {
      loader: 'ts',
      target: 'es2022',
      tsconfigRaw: { compilerOptions: { experimentalDecorators: kind === 'legacy' } },
    },
  );
  const scope = { GSAP, Component, createElement, source: vi.fn() };
  const Scene = new Function(...Object.keys(scope), `${code}; return Scene`)(...Object.values(scope));
  expect([Scene.displayName, renderToString(<Scene />)]).toEqual(['GSAP(Scene)', '<p>static</p>']);
  expect(scope.source).not.toHaveBeenCalled();
});
