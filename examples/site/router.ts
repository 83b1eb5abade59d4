import { startTransition, useEffect, useState } from 'react';

export interface Route {
  /** From the root of the site, with no slash at either end: `docs/guide`. */
  path: string;
  search: string;
  /** Names the entry in the history. */
  entry: string;
}

/** The name of the present entry of the history. A link makes a new entry, which has none yet. */
function currentEntry(): string {
  if (!history.state?.name) history.replaceState({ name: `entry-${Math.random()}` }, '');
  return history.state.name;
}

/** Turns `#/recipes/snap?query` into `recipes/snap/?query`. */
function replaceHashAddress(): void {
  const [match, path, search = ''] = location.hash.match(/^#\/+([\w/-]*?)\/*(\?.*)?$/) ?? [];
  if (match) history.replaceState(history.state, '', document.baseURI + (path && `${path}/`) + search);
}

export function currentRoute(): Route {
  replaceHashAddress();
  const path = location.pathname.slice(new URL(document.baseURI).pathname.length);
  return { path: path.replace(/(\/|index\.html)+$/, ''), search: location.search, entry: currentEntry() };
}

/** The address that a click asks for, if it is a page of this site, to be opened in this tab. */
function pageAskedFor(event: MouseEvent): string | undefined {
  const link = (event.target as Element).closest('a');
  const hasModifier = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!(link instanceof HTMLAnchorElement) || link.target || hasModifier || event.defaultPrevented) return;
  return link.href.startsWith(document.baseURI) && link.pathname.endsWith('/') ? link.href : undefined;
}

/** Follows the site's plain links without loading the document again. A page stays until the next has arrived. */
export function useRoute(first: Route): Route {
  const [route, setRoute] = useState(first);

  useEffect(() => {
    const follow = (): void => startTransition(() => setRoute(currentRoute()));
    function onClick(event: MouseEvent): void {
      const address = pageAskedFor(event);
      if (!address) return;
      event.preventDefault();
      history[address === location.href ? 'replaceState' : 'pushState'](null, '', address);
      follow();
    }
    addEventListener('click', onClick);
    addEventListener('popstate', follow);
    return () => {
      removeEventListener('click', onClick);
      removeEventListener('popstate', follow);
    };
  }, []);

  return route;
}
