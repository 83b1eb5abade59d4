import { lazy, Suspense, useEffect, useRef, useSyncExternalStore, type ReactElement } from 'react';
import { Landing } from '../landing/landing.js';
import { recipes } from './catalog.js';
import { ErrorBoundary } from './error-boundary.js';
import { PageHead } from './page-head.js';
import { RecipeIndex } from './recipe-index.js';
import { RecipePage } from './recipe-page.js';
import { RestoreScroll } from './restore-scroll.js';
import { Star } from './star.js';

// These two load every animation engine, which the other pages do without.
const Basics = lazy(() => import('../basics/basics.js'));
const Playground = lazy(() => import('../playground/playground.js'));

const Product = lazy(() => import('../product/product.js'));

const SECTIONS = ['Basics', 'Recipes', 'Playground'];

function onHashChange(notify: () => void): () => void {
  addEventListener('hashchange', notify);
  return () => removeEventListener('hashchange', notify);
}

function Page({ path }: { path: string }): ReactElement {
  const recipe = recipes.find(({ slug }) => path === `recipes/${slug}`);
  if (recipe) return <RecipePage recipe={recipe} />;
  if (path === '') return <Landing />;
  if (path === 'basics') return <Basics />;
  if (path === 'recipes') return <RecipeIndex />;
  if (path === 'playground') return <Playground />;
  return (
    <PageHead title="No such page">
      Try the <a href="#/recipes">list of recipes</a>.
    </PageHead>
  );
}

export function App(): ReactElement {
  const address = useSyncExternalStore(onHashChange, () => location.hash);
  const path = address.replace(/^#\/?|\?.*/g, '');
  const main = useRef<HTMLElement>(null);

  useEffect(() => onHashChange(() => main.current?.focus({ preventScroll: true })), []);

  // It is a site of its own, with its own header.
  if (path === 'product')
    return (
      <ErrorBoundary what="page">
        <Suspense>
          <RestoreScroll />
          <Product />
        </Suspense>
      </ErrorBoundary>
    );

  return (
    <>
      <button className="skip" onClick={() => main.current?.focus()}>
        Skip to the content
      </button>
      <header className="masthead wrap">
        <a className="brand" href="#/">
          <Star />
          <span>spark-scroll-react</span>
        </a>
        <nav aria-label="Site">
          {SECTIONS.map((name) => (
            <a
              key={name}
              href={`#/${name.toLowerCase()}`}
              aria-current={path.startsWith(name.toLowerCase()) ? 'page' : undefined}
            >
              {name}
            </a>
          ))}
        </nav>
      </header>
      <main ref={main} tabIndex={-1}>
        <ErrorBoundary key={address} what="page">
          <Suspense>
            <RestoreScroll />
            <Page path={path} />
          </Suspense>
        </ErrorBoundary>
      </main>
      <footer className="colophon wrap">
        <span>spark-scroll-react is under the MIT licence.</span>
        <span>GSAP is optional and has a licence of its own.</span>
      </footer>
    </>
  );
}
