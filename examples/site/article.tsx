import type { ReactElement } from 'react';

/** Something to scroll through, for the recipes that follow the whole page. */
export function Article(): ReactElement {
  return (
    <article>
      <h2>A long read</h2>
      {[1, 2, 3, 4].map((key) => (
        <div key={key} className="prose" />
      ))}
    </article>
  );
}
