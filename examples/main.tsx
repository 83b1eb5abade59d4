import { startTransition, StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './site/app.js';
import { currentRoute } from './site/router.js';

// The base may be relative to this page, and must stay where it is when the router changes the address.
document.querySelector('base')!.href = document.baseURI;

const container = document.getElementById('root')!;
const route = currentRoute();
const app = (
  <StrictMode>
    <App firstRoute={route} />
  </StrictMode>
);

// The HTML is another page's after an old `#/…` link, and the playground's is only a notice.
if (container.dataset.path === route.path && route.path !== 'playground') hydrateRoot(container, app);
else startTransition(() => createRoot(container).render(app));
