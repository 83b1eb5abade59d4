import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { cdp } from 'vitest/browser';
import { Split } from './support.js';

/** The nodes of the browser's own accessibility tree, in reading order. */
async function accessibleNodes() {
  const { frameTree } = await cdp().send('Page.getFrameTree');
  const frameId = frameTree.childFrames!.at(-1)!.frame.id;
  const { nodes } = await cdp().send('Accessibility.getFullAXTree', { frameId });
  const from = (node) =>
    node ? [node, ...node.childIds.flatMap((id) => from(nodes.find(({ nodeId }) => nodeId === id)))] : [];
  return from(nodes[0]).filter(({ ignored }) => !ignored);
}

const namesOf = (nodes, role) =>
  nodes.filter((node) => node.role.value === role).map(({ name }) => name.value);

test.each(['word', 'letter', 'line'])('by %s, the text is exposed once, in whole words', async (by) => {
  render(
    <>
      <Split as="h1" by={by} mask>
        Every line rises
      </Split>
      <Split by={by}>
        Read <a href="#top">the manual</a>, please
      </Split>
    </>,
  );
  const nodes = await accessibleNodes();
  const texts = namesOf(nodes, 'StaticText');
  expect(texts.join('').replace(/ +/g, ' ')).toBe('Every line risesRead the manual, please');
  expect(texts.filter((text) => text.trim())).toEqual('Every line rises Read the manual , please'.split(' '));
  expect(namesOf(nodes, 'heading')).toEqual(['Every line rises']);
  expect(namesOf(nodes, 'link')).toEqual(['the manual']);
});
