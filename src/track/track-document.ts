import { createElement } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { useIsInBrowser } from '../react/use-is-in-browser.js';
import { applyFormulas } from './formulas.js';
import type { DefaultFormulas, FormulaProps, Formulas, Results } from './formulas.js';
import { Tracker } from './tracker.js';

export interface TrackDocumentProps<List extends Formulas = DefaultFormulas> extends FormulaProps<List> {
  /** Accepted for react-track's users. It changes nothing: the document is always measured on mount. */
  updateOnDidMount?: boolean;
  children: (...results: Results<List>) => ReactNode;
}

const find = (): Element => document.documentElement;

/** Tracks `document.documentElement`, and renders what its child function returns. */
export function TrackDocument<const List extends Formulas = DefaultFormulas>(
  props: TrackDocumentProps<List>,
): ReactElement {
  const eager = useIsInBrowser();
  return createElement(Tracker, {
    find,
    eager,
    render: (measurement) =>
      props.children(...(applyFormulas('TrackDocument', props, measurement) as Results<List>)),
  });
}
