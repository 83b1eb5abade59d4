import { expect, test, vi } from 'vitest';
import { scrollTo } from '../../support/frames.js';
import { BOX, mount, Page, watched } from '../../support/page.js';

const revoked = Proxy.revocable({}, {});
revoked.revoke();
const NO_TEXT = 'a value that has no text';

test.each([
  ['an object with no prototype', () => Object.create(null), NO_TEXT],
  ['a message with no text', () => ({ message: Object.create(null) }), NO_TEXT],
  [
    'a message that throws',
    () => Object.defineProperty({}, 'message', { get: () => (null as any).x }),
    NO_TEXT,
  ],
  ['a revoked proxy', () => revoked.proxy, NO_TEXT],
  ['a symbol', () => Symbol('why'), 'Symbol(why)'],
  ['undefined', () => undefined, 'undefined'],
])('%s is thrown by a handler, a callback and a formula, and later actions go on', async (_, make, text) => {
  const fail = () => {
    throw make();
  };
  const later = vi.fn();
  const { SparkScroll, errors } = watched({ formulas: { failing: fail } });
  const timeline = { failing: {}, topBottom: { onDown: fail }, topTop: { onDown: later } };
  await mount(
    <Page>
      <SparkScroll.div timeline={timeline} callback={fail} style={BOX} />
    </Page>,
  );
  await scrollTo(2100);
  expect(later).toHaveBeenCalledOnce();
  expect(errors.map((error) => /"(\w+)": threw (.*?)( \(in .*)?$/.exec(error)!.slice(1, 3)).sort()).toEqual(
    ['callback', 'failing', 'topBottom'].map((key) => [key, text]),
  );
});
