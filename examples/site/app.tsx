import { lazy, Suspense, type ReactElement } from 'react';
import { docs } from 'virtual:manual';
import { Landing } from '../landing/landing.js';
import { DocPage } from '../manual/doc-page.js';
import { recipes } from './catalog.js';
import { download } from './download.js';
import { ErrorBoundary } from './error-boundary.js';
import { KeepPlace } from './keep-place.js';
import { PageHead } from './page-head.js';
import { RecipeIndex } from './recipe-index.js';
import { RecipePage } from './recipe-page.js';
import { useRoute, type Route } from './router.js';
import { Shell } from './shell.js';

// These two load every animation engine, which the other pages do without.
const Basics = lazy(() => download(() => import('../basics/basics.js')));
const Playground = lazy(() => download(() => import('../playground/playground.js')));

const Product = lazy(() => download(() => import('../product/product.js')));

const WITH_DEMOS = /^(|basics|playground|product|recipes\/.+|docs\/guide)$/;

/** The style sheet shows it only under reduced motion. */
const MotionNote = (): ReactElement => (
  <aside className="motion-note" aria-label="Reduced motion">
    Your system asks for <a href="docs/drawing/#reduced-motion">reduced motion</a>, so most movement here is
    held still. Fades and colours go on.
  </aside>
);

function Page({ path }: { path: string }): ReactElement {
  const recipe = recipes.find(({ slug }) => path === `recipes/${slug}`);
  if (recipe) return <RecipePage recipe={recipe} />;
  if (docs[`${path}/`]) return <DocPage address={`${path}/`} />;
  if (path === '') return <Landing />;
  if (path === 'basics') return <Basics />;
  if (path === 'recipes') return <RecipeIndex />;
  if (path === 'product') return <Product />;
  if (path === 'playground') {
    if (!import.meta.env.SSR) return <Playground />;
    return (
      <PageHead title="Playground">Edit a timeline and watch it run. This page needs JavaScript.</PageHead>
    );
  }
  return (
    <PageHead title="No such page">
      Try the <a href="docs/">manual</a> or the <a href="recipes/">list of recipes</a>.
    </PageHead>
  );
}

export function App({ firstRoute }: { firstRoute: Route }): ReactElement {
  const route = useRoute(firstRoute);
  const { path, search, entry } = route;
  const page = (
    <>
      {WITH_DEMOS.test(path) && <MotionNote />}
      <ErrorBoundary key={path + search} what="page">
        <Page path={path} />
      </ErrorBoundary>
    </>
  );

  return (
    <Suspense>
      <KeepPlace key={entry} entry={entry} isFirst={route === firstRoute} />
      {/* The product page is a site of its own, with its own header. */}
      {path === 'product' ? page : <Shell path={path}>{page}</Shell>}
    </Suspense>
  );
}
