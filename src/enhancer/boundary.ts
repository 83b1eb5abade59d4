import { Component, createElement, Fragment, useInsertionEffect } from 'react';
import type { ReactNode } from 'react';
import type { Animations } from './animations.js';

interface BoundaryProps {
  animations: Animations;
  children?: ReactNode;
}

/**
 * React runs an insertion effect while it writes to the page, so this one comes just before the writes to later
 * siblings. `getSnapshotBeforeUpdate` is too early: in a view transition, frames are painted after it.
 */
function BeforeWrites({ animations }: BoundaryProps): null {
  useInsertionEffect(() => animations.beforeWrites());
  return null;
}

/**
 * Goes around a component's output, and adds no element. As a child, it is done before the component's own
 * `componentDidMount`, `componentDidUpdate` and effects run.
 */
export class Boundary extends Component<BoundaryProps> {
  constructor(props: BoundaryProps) {
    super(props);
    props.animations.beforeMount();
  }

  override componentDidMount(): void {
    this.props.animations.mount(this);
  }

  override componentDidUpdate(): void {
    this.props.animations.afterCommit();
  }

  override componentWillUnmount(): void {
    this.props.animations.unmount();
  }

  override render(): ReactNode {
    const { animations, children } = this.props;
    // In a fragment of its own, the output keeps its state by the rules that it would have without us.
    const output = createElement(Fragment, null, children);
    return createElement(Fragment, null, createElement(BeforeWrites, { animations }), output);
  }
}
