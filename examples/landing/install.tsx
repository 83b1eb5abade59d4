import type { ReactElement } from 'react';
import { install } from 'virtual:manual';
import { Markdown } from '../manual/markdown.js';

export const Install = (): ReactElement => (
  <section id="install" className="install wrap">
    <div>
      <h2>Install it.</h2>
      <p className="lede">Then the guide takes you from a first reveal to a pinned story.</p>
      <p className="actions">
        <a className="button" href="docs/guide/">
          Read the guide
        </a>
        <a href="recipes/">Browse the recipes</a>
      </p>
    </div>
    <Markdown tree={install} />
  </section>
);
