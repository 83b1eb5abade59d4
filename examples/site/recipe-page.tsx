import { createElement, lazy, use, type ComponentType, type ReactElement } from 'react';
import { recipes, type Recipe } from './catalog.js';
import { Code } from './code.js';
import { CopyButton } from './copy-button.js';
import { ErrorBoundary } from './error-boundary.js';
import { PageHead, withCode } from './page-head.js';

const demos = import.meta.glob<ComponentType>('../recipes/*.tsx', { import: 'default' });
const sources = import.meta.glob<string>('../recipes/*.tsx', { import: 'default', query: '?raw' });
const loadedDemos = new Map<string, ComponentType>(
  Object.entries(demos).map(([file, load]) => [file, lazy(async () => ({ default: await load() }))]),
);
const loadedSources = new Map<string, Promise<string>>();

function sourceOf(file: string): Promise<string> {
  if (!loadedSources.has(file)) loadedSources.set(file, sources[file]!());
  return loadedSources.get(file)!;
}

/** The packages that a source imports, but for React. */
function packagesOf(source: string): string[] {
  const names = [...source.matchAll(/ from '((?:@[^/']+\/)?[^/']+)/g)].map((match) => match[1]!);
  return [...new Set(names)].filter((name) => name !== 'react');
}

export function RecipePage({ recipe }: { recipe: Recipe }): ReactElement {
  const file = `../recipes/${recipe.slug}.tsx`;
  const source = use(sourceOf(file));
  const index = recipes.indexOf(recipe);
  const neighbours = { Previous: recipes[index - 1], Next: recipes[index + 1] };

  return (
    <>
      <PageHead title={recipe.title}>{withCode(recipe.summary)}</PageHead>
      <div className="recipe wrap">
        <div className="runway">
          <p className="cue">Scroll</p>
          <div className="demo">
            <ErrorBoundary what="demo">{createElement(loadedDemos.get(file)!)}</ErrorBoundary>
          </div>
        </div>
        <figure className="source">
          <figcaption>
            {recipe.slug}.tsx <CopyButton text={source}>Copy</CopyButton>
          </figcaption>
          <Code source={source} label={`Source of ${recipe.title}`} />
          <p className="needs">
            In a new Vite app, run <code>npm install {packagesOf(source).join(' ')}</code>, paste this over{' '}
            <code>src/App.tsx</code> and empty <code>src/index.css</code>.
            {recipe.files.map((name) => (
              <span key={name}>
                {' '}
                Put{' '}
                <a href={name} download>
                  {name}
                </a>{' '}
                in <code>public</code>.
              </span>
            ))}
          </p>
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
