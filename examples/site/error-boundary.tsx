import { Component, type ReactNode } from 'react';
import { DownloadError } from './download.js';

interface Props {
  /** Names the children in the message. */
  what: string;
  children: ReactNode;
}

interface State {
  error?: unknown;
}

/** Shows an error in the place of its children, so that the rest of the site stays. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    const { what, children } = this.props;
    if (error === undefined) return children;
    return (
      <p className="failure" role="alert">
        {error instanceof DownloadError
          ? `This ${what} could not be downloaded. Check your connection.`
          : `This ${what} has failed. ${error}`}
        {/* A browser remembers a failed import until the page is loaded again. */}
        <button className="button" onClick={() => location.reload()}>
          Try again
        </button>
      </p>
    );
  }
}
