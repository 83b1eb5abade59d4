import { createElement, use, type ComponentType, type MouseEvent, type ReactElement } from 'react';
import { recipes, type Recipe } from './catalog.js';
import { Code } from './code.js';
import { CopyButton } from './copy-button.js';
import { download } from './download.js';
import { ErrorBoundary } from './error-boundary.js';
import { PageHead, withCode } from './page-head.js';
import { Pager } from './pager.js';

const demos = import.meta.glob<ComponentType>('../recipes/*.tsx', { import: 'default' });
const sources = import.meta.glob<string>('../recipes/*.tsx', { import: 'default', query: '?raw' });

const PAGES = recipes.map(({ slug, title }) => ({ href: `recipes/${slug}/`, title }));

/** The packages that a source imports, but for React and this library. */
function packagesOf(source: string): string[] {
  const names = [...source.matchAll(/ from '((?:@[^/']+\/)?[^/']+)/g)].map((match) => match[1]!);
  return [...new Set(names)].filter((name) => name !== 'react' && name !== 'spark-scroll-react');
}

/** Under the site's `<base>`, a link to an `#id` in a demo would lead to the front page. */
function followWithinDemo(event: MouseEvent): void {
  const href = (event.target as Element).closest('a')?.getAttribute('href');
  const target = href?.startsWith('#') && document.getElementById(href.slice(1));
  if (!target) return;
  event.preventDefault();
  target.scrollIntoView();
}

export function RecipePage({ recipe }: { recipe: Recipe }): ReactElement {
  const file = `../recipes/${recipe.slug}.tsx`;
  const downloads = { source: download(sources[file]!), demo: download(demos[file]!) };
  const source = use(downloads.source);
  const demo = use(downloads.demo);
  const packages = packagesOf(source);

  return (
    <>
      <PageHead title={recipe.title}>{withCode(recipe.summary)}</PageHead>
      <div className="recipe wrap">
        <div className="runway">
          <p className="cue">Scroll</p>
          <div className="demo" onClick={followWithinDemo}>
            <ErrorBoundary what="demo">{createElement(demo)}</ErrorBoundary>
          </div>
        </div>
        <figure className="source">
          <figcaption>
            {recipe.slug}.tsx <CopyButton text={source}>Copy</CopyButton>
          </figcaption>
          <Code source={source} label={`Source of ${recipe.title}`} />
          <p className="needs">
            In a new Vite app, <a href="#install">install the library</a>
            {packages.length > 0 && (
              <>
                , run <code>npm install {packages.join(' ')}</code>
              </>
            )}
            , paste this over <code>src/App.tsx</code> and empty <code>src/index.css</code>.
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
      <div className="wrap">
        <Pager label="Recipes" pages={PAGES} current={`recipes/${recipe.slug}/`} />
      </div>
    </>
  );
}
