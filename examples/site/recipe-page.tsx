import { use, type ComponentType, type ReactElement } from 'react';
import '../styles/demos.css';
import { recipes, type Recipe } from './catalog.js';
import { Code } from './code.js';
import { PageHead, withCode } from './page-head.js';

const demos = import.meta.glob<ComponentType>('../recipes/*.tsx', { import: 'default' });
const sources = import.meta.glob<string>('../recipes/*.tsx', { import: 'default', query: '?raw' });
const loaded = new Map<string, Promise<[ComponentType, string]>>();

function load(slug: string): Promise<[ComponentType, string]> {
  const file = `../recipes/${slug}.tsx`;
  if (!loaded.has(slug)) loaded.set(slug, Promise.all([demos[file]!(), sources[file]!()]));
  return loaded.get(slug)!;
}

export function RecipePage({ recipe }: { recipe: Recipe }): ReactElement {
  const [Demo, source] = use(load(recipe.slug));
  const index = recipes.indexOf(recipe);
  const neighbours = { Previous: recipes[index - 1], Next: recipes[index + 1] };

  return (
    <>
      <PageHead title={recipe.title}>{withCode(recipe.summary)}</PageHead>
      <div className="recipe wrap">
        <div className="runway">
          <p className="cue">Scroll</p>
          <div className="demo">
            <Demo />
          </div>
        </div>
        <figure className="source">
          <figcaption>examples/recipes/{recipe.slug}.tsx</figcaption>
          <Code source={source} label={`Source of ${recipe.title}`} />
        </figure>
      </div>
      <nav className="pager wrap" aria-label="Recipes">
        {Object.entries(neighbours).map(
          ([label, other]) =>
            other && (
              <a key={label} href={`#/recipes/${other.slug}`} className={label.toLowerCase()}>
                <small>{label}</small>
                {other.title}
              </a>
            ),
        )}
      </nav>
    </>
  );
}
