import { gzipSync } from 'node:zlib';
import { renderToString } from 'react-dom/server';
import { SparkText } from 'spark-scroll-react/css';
import { expect, test } from 'vitest';
import * as Server from '../../../src/entries/css-server.js';

const WORDS = Array(20).fill('Every word takes turns.').join(' ');

const PROPS = {
  'a scrubbed fade': { timeline: { topBottom: { opacity: 0.2 }, topCenter: 'own', stagger: '30%' } },
  'a scrubbed rise': { timeline: { topBottom: { opacity: 0, y: 20 }, topCenter: 'own', stagger: '30%' } },
  'an entrance': {
    timeline: { from: { opacity: 0, y: 20 }, to: 'own', stagger: 30 },
    spark: { duration: 500, autoplay: true },
  },
};

test.each(Object.keys(PROPS))('80 words with %s add under 24 kB of HTML, or 3.2 kB gzipped', (name) => {
  const html = renderToString(<SparkText.p {...PROPS[name]}>{WORDS}</SparkText.p>);
  expect(html.match(/<span data-spark-piece/g)).toHaveLength(80);
  expect(html).toContain('animation-name');
  const plain = renderToString(<p>{WORDS}</p>);
  const [raw, gzipped] = [html.length - plain.length, gzipSync(html).length - gzipSync(plain).length];
  const markup = html.replace(/<style[^]*<\/style>/, '').length - plain.length;
  console.log(`${name}: ${raw} bytes, of which ${markup} are markup; ${gzipped} gzipped`);
  expect(markup).toBeLessThan(6_000);
  expect(raw).toBeLessThan(24_000);
  expect(gzipped).toBeLessThan(3_200);
});

test('a Server Component writes the same text', () => {
  const props: any = { ...PROPS['an entrance'], by: 'letter', children: 'Two words' };
  expect(renderToString(<Server.SparkText.h1 {...props} />)).toBe(
    renderToString(<SparkText.h1 {...props} />),
  );
});
