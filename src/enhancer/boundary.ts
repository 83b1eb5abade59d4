import { Component } from 'react';
import type { ReactNode } from 'react';
import type { Animations } from './animations.js';

interface BoundaryProps {
  animations: Animations;
  children?: ReactNode;
}

/**
 * Goes around a component's output, and adds no element. Only a class can act just before React writes to the page.
 * As a child, it is also done before the component's own `componentDidMount`, `componentDidUpdate` and effects run.
 */
export class Boundary extends Component<BoundaryProps> {
  constructor(props: BoundaryProps) {
    super(props);
    if (!props.animations.isMounted()) props.animations.beforeMount();
  }

  override componentDidMount(): void {
    this.props.animations.mount(this);
  }

  override getSnapshotBeforeUpdate(): (() => void) | null {
    return this.props.animations.beforeCommit();
  }

  override componentDidUpdate(_props: unknown, _state: unknown, replay: (() => void) | null): void {
    replay?.();
    this.props.animations.afterCommit();
  }

  override componentWillUnmount(): void {
    this.props.animations.unmount();
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
