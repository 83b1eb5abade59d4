import { expect } from 'vitest';
import { byId, matrixOf } from '../../../support/frames.js';
import { Page } from '../../../support/page.js';

export const items = (count: number, from = 0) =>
  Array.from({ length: count }, (_, index) => <li key={from + index} style={{ width: 200, height: 20 }} />);

/** A list 200px high on the standard page, whose `& li` have this timeline. */
export const list = (Scroll: any, timeline: object, children: any = items(5), props?: object) => (
  <Page>
    <Scroll.ul
      id="box"
      style={{ margin: 0, padding: 0, height: 200 }}
      timeline={{ '& li': timeline }}
      {...props}
    >
      {children}
    </Scroll.ul>
  </Page>
);

/** On the standard page, this runs from 1200 to 2000. */
export const toOwn = (from: object, more?: object): any => ({ topBottom: from, topTop: 'own', ...more });

export const matches = (selector = 'li') => [...byId('box').querySelectorAll(selector)];
export const xs = (selector?: string) => matches(selector).map((match) => matrixOf(match).e);
export const near = (values: number[], digits = 1) => values.map((value) => expect.closeTo(value, digits));
