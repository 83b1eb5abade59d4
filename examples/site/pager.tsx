import type { ReactElement } from 'react';
import type { Link } from '../manual/types.js';

interface PagerProps {
  label: string;
  pages: Link[];
  /** The `href` of the page that is open. */
  current: string;
}

export function Pager({ label, pages, current }: PagerProps): ReactElement {
  const index = pages.findIndex(({ href }) => href === current);
  const neighbours = { Previous: pages[index - 1], Next: pages[index + 1] };
  return (
    <nav className="pager" aria-label={label}>
      {Object.entries(neighbours).map(
        ([side, page]) =>
          page && (
            <a key={side} href={page.href} className={side.toLowerCase()}>
              <small>{side}</small>
              {page.title}
            </a>
          ),
      )}
    </nav>
  );
}
