import type { ReactElement } from 'react';
import { groups } from './catalog.js';
import { PageHead, withCode } from './page-head.js';

export function RecipeIndex(): ReactElement {
  return (
    <>
      <PageHead title="Recipes">
        Each is one short file, running beside its own source. The <a href="product/">product page</a> puts
        many of them together.
      </PageHead>
      {Object.entries(groups).map(([name, recipes]) => (
        <section key={name} className="recipe-group wrap">
          <h2>{name}</h2>
          <ul>
            {recipes.map(({ slug, title, summary }) => (
              <li key={slug}>
                <a href={`recipes/${slug}/`}>
                  <h3>{title}</h3>
                  <p>{withCode(summary)}</p>
                </a>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}
