import { useImperativeHandle, useState, type ReactNode, type Ref } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { addCss, sceneCss, type CardProps, type Subject } from './scene.js';

export interface CardPage {
  /** The block above the cards. */
  header: HTMLElement;
  main: HTMLElement;
  /** A text whose changes move nothing. */
  clock: Text;
  /** An element in the flow, for another script to move. */
  ticker: HTMLElement;
  columns: number;
  cards: () => Element[];
  count: () => number;
  /** Renders the first cards, or renders them again. */
  render: () => void;
  /** Adds cards at the end. None of the old ones renders. */
  append: (count: number) => void;
}

type Append = (cards: ReactNode[]) => void;

/**
 * React places the direct children of a root one by one, in quadratic time. Every subject has a component above
 * its cards, as in an app, so that those without a provider do not pay for that alone.
 */
const Parent = ({ children }: CardProps): ReactNode => children;

/** Holds the added cards apart from the first ones, so that React's work does not grow with the page. */
function Added({ ref }: { ref: Ref<Append> }): ReactNode {
  const [batches, setBatches] = useState<ReactNode[]>([]);
  useImperativeHandle(
    ref,
    () => (cards) => setBatches((old) => [...old, <Parent key={old.length}>{cards}</Parent>]),
    [],
  );
  return batches;
}

export function createCardPage(subject: Subject, firstCount: number, columns: number): CardPage {
  const { Card, Provider = Parent } = subject;
  addCss(sceneCss(columns) + (subject.css ?? ''));
  const [header, main, footer, aside] = [
    document.createElement('header'),
    document.createElement('main'),
    document.createElement('footer'),
    document.createElement('aside'),
  ];
  const clock = aside.appendChild(new Text('0'));
  const ticker = footer.appendChild(document.createElement('div'));
  document.body.append(header, main, footer, aside);
  const root = createRoot(main);
  const added: { current: Append | null } = { current: null };
  let count = firstCount;

  const cards = (from: number, length: number): ReactNode[] =>
    Array.from({ length }, (_, index) => <Card key={index}>{from + index}</Card>);

  return {
    header,
    main,
    clock,
    ticker,
    columns,
    cards: () => [...main.getElementsByClassName('card')],
    count: () => count,
    render: () =>
      flushSync(() =>
        root.render(
          <Provider>
            <Parent>{cards(0, firstCount)}</Parent>
            <Added ref={added} />
          </Provider>,
        ),
      ),
    append(length) {
      flushSync(() => added.current?.(cards(count, length)));
      count += length;
    },
  };
}
