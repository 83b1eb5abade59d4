import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { SparkScroll } from 'spark-scroll-react/css';
import { expect, test } from 'vitest';
import { exec } from './support/exec.js';

const PROPS = [
  { timeline: { 'topBottom+2rem': { x: 9, y: 0 }, 'topCenter-5svh': { x: 0 }, 'bottomTop+3vw': { y: 7 } } },
  { timeline: { from: { opacity: 0 }, '80%': { opacity: [1, 'bounce'] } }, proxy: 'stage' },
  { timeline: { 0: { scaleX: 0 }, scrollEnd: { scaleX: 1 } }, spark: { media: '(min-width: 9px)' } },
  { timeline: { from: { y: 40 }, to: { y: 0 } }, spark: { duration: 500, delay: 20, autoplay: true } },
];

test.each(PROPS)('the built /css writes the same sheet as its source for $timeline', async (props) => {
  const script = `
    const { SparkScroll } = require('spark-scroll-react/css');
    const element = require('react').createElement(SparkScroll, ${JSON.stringify(props)});
    process.stdout.write(require('react-dom/server').renderToString(element));`;
  const built = await exec('node', ['--input-type=commonjs', '--eval', script]);
  expect(built).toBe(renderToString(createElement(SparkScroll as any, props)));
});
