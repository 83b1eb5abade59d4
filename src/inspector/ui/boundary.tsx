import { Component, type ReactNode } from 'react';

interface BoundaryProps {
  /** The children are tried again when this changes. */
  retryOn: unknown;
  children: ReactNode;
}

/** The props that the panel reads are the app's, and may throw at any time. That must not blank the whole panel. */
export class Boundary extends Component<BoundaryProps, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override componentDidUpdate({ retryOn }: BoundaryProps, { hasFailed }: { hasFailed: boolean }): void {
    if (hasFailed && retryOn !== this.props.retryOn) this.setState({ hasFailed: false });
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    return <p className="empty problem">This timeline could not be read. The console has the error.</p>;
  }
}
