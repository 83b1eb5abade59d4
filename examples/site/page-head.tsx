import type { ReactElement, ReactNode } from 'react';

/** Shows what is between backticks as code. */
export const withCode = (text: string): ReactNode[] =>
  text.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));

export function PageHead({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <div className="page-head wrap">
      <title>{`${title} · spark-scroll-react`}</title>
      <h1>{title}</h1>
      <p className="lede">{children}</p>
    </div>
  );
}
