import { createElement } from 'react';
import { Landing } from '../landing';

const plain =
  (tag: string) =>
  ({ id, children }: any) =>
    createElement(tag, { id }, children);

const tags: any = Object.assign(plain('div'), {
  h1: plain('h1'),
  h2: plain('h2'),
  section: plain('section'),
});

/** The home page with plain tags, to weigh it against. */
export default function Plain() {
  return <Landing SparkScroll={tags} SparkProxy={tags} SparkPin={tags} />;
}
