import { Component } from 'react';
import type { ReactNode } from 'react';
import { elementIn, type Host } from '../dom/elements.js';
import type { Undo } from '../dom/listen.js';
import { measure, UNMEASURED } from './rect.js';
import type { Measurement } from './rect.js';
import { treesAround, watchPage } from './watch.js';

/** Rendering a measurement can change it. This many renders in a row may chase it, so that feedback ends. */
const MAX_PASSES = 4;

interface TrackerProps {
  /** Finds the element. Without it, `render` passes `onHost` to `useHost`. */
  find?: () => Element;
  /** Measure in the first render, which only an element that already exists allows. */
  eager?: boolean;
  render: (measurement: Measurement, onHost: (host: Host) => void) => ReactNode;
}

interface TrackerState extends Measurement {
  /** The document's rectangle stays the same when only the window's height changes. */
  clientHeight: number | undefined;
}

function read(element: Element | null | undefined): TrackerState {
  return { ...measure(element), clientHeight: element?.clientHeight };
}

const same = (a: TrackerState, b: TrackerState): boolean =>
  a.element === b.element &&
  a.clientHeight === b.clientHeight &&
  (['top', 'left', 'width', 'height'] as const).every((side) => a.rect[side] === b.rect[side]);

/** Keeps one element's measurement in state. A class, because React 18 warns of layout effects on the server. */
export class Tracker extends Component<TrackerProps, TrackerState> {
  override state = read(this.props.eager ? this.props.find?.() : null);
  private host: Host = this.props.find ?? null;
  private passes = 0;
  private warned = false;
  private observed: Element | null | undefined;
  private observedTrees: Node[] = [];
  private stopPage: Undo | undefined;

  private element(): Element | null | undefined {
    const element = elementIn(this.host);
    if (process.env.NODE_ENV !== 'production' && element === undefined && !this.warned) {
      this.warned = true;
      console.error(
        "spark-scroll: cannot find a tracked component's element in this version of React. Pass its ref prop on to the element, or put it in a TrackedDiv.",
      );
    }
    return element;
  }

  private update(): void {
    const element = this.element();
    // A custom element that is defined late puts a shadow tree around an element that stays the same.
    const trees = treesAround(element ?? undefined);
    const hasNewTree = trees.some((tree) => !this.observedTrees.includes(tree));
    if (element !== this.observed || hasNewTree || !this.stopPage) {
      this.stopPage?.();
      this.stopPage = watchPage(this.restart, element ?? undefined);
      this.observed = element;
      this.observedTrees = trees;
    }
    const next = read(element);
    if (same(next, this.state)) this.passes = 0;
    else if (this.passes++ < MAX_PASSES) this.setState(next);
  }

  private restart = (): void => {
    this.passes = 0;
    this.update();
  };

  private onHost = (host: Host): void => {
    this.host = host;
    // The element may arrive in a commit that does not render this component.
    if (host && this.stopPage && (this.element() ?? UNMEASURED.element) !== this.state.element) this.update();
  };

  override componentDidMount(): void {
    this.restart();
  }

  override componentDidUpdate(previous: TrackerProps): void {
    if (previous === this.props) this.update();
    else this.restart();
  }

  override componentWillUnmount(): void {
    this.stopPage?.();
    this.stopPage = undefined;
  }

  override render(): ReactNode {
    return this.props.render(this.state, this.onHost);
  }
}
