import { Component, type ReactNode } from 'react';

interface Props {
  /** Names the children in the message. */
  what: string;
  children: ReactNode;
}

interface State {
  message?: string;
}

/** Shows an error in the place of its children, so that the rest of the site stays. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { message: String(error) };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <p className="failure" role="alert">
        This {this.props.what} has failed. {this.state.message}
      </p>
    );
  }
}
