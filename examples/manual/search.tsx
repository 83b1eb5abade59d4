import {
  Suspense,
  use,
  useEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { download } from '../site/download.js';
import { ErrorBoundary } from '../site/error-boundary.js';

const loadIndex = (): Promise<typeof import('./search-index.js')> => import('./search-index.js');

function Results({ query }: { query: string }): ReactElement {
  const results = use(download(loadIndex)).search(query);
  return (
    <>
      <p role="status">{results.length ? `Results: ${results.length}` : `Nothing matches “${query}”.`}</p>
      <ul>
        {results.map(({ href, title, page, text }) => (
          <li key={href}>
            <a href={href}>
              <strong>{title}</strong> {page !== title && <small>{page}</small>}
              <span>{text}</span>
            </a>
          </li>
        ))}
      </ul>
    </>
  );
}

/** The arrow keys go through the field and the results, and Enter in the field opens the first. */
function onKeyDown(event: KeyboardEvent<HTMLDialogElement>): void {
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, a')];
  const index = stops.indexOf(event.target as HTMLElement);
  if (event.nativeEvent.isComposing) return;
  if (event.key === 'ArrowDown') stops[index + 1]?.focus();
  else if (event.key === 'ArrowUp') stops[index - 1]?.focus();
  else if (event.key === 'Enter' && index === 0) stops[1]?.click();
  // A search field would take the first Escape to clear itself.
  else if (event.key === 'Escape') event.currentTarget.close();
  else return;
  event.preventDefault();
}

/** A click on the backdrop has the dialog as its target. */
function closeOnLinkOrBackdrop({ target, currentTarget }: MouseEvent<HTMLDialogElement>): void {
  if (target === currentTarget || (target as Element).closest('a')) currentTarget.close();
}

export function Search(): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const [query, setQuery] = useState('');

  function open(): void {
    dialog.current!.showModal();
    dialog.current!.querySelector('input')!.select();
  }

  useEffect(() => {
    function openByShortcut(event: globalThis.KeyboardEvent): void {
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      open();
    }
    addEventListener('keydown', openByShortcut);
    return () => removeEventListener('keydown', openByShortcut);
  }, []);

  return (
    <>
      <button className="search-button" aria-keyshortcuts="Control+K Meta+K" onClick={open}>
        Search <kbd aria-hidden>Ctrl K</kbd>
      </button>
      <dialog
        ref={dialog}
        className="search"
        aria-label="Search"
        onClick={closeOnLinkOrBackdrop}
        onKeyDown={onKeyDown}
      >
        <div className="search-field">
          <input
            type="search"
            aria-label="Search the manual and the recipes"
            placeholder="Search the manual and the recipes"
            value={query}
            onChange={(event) => setQuery(event.target.value)}
          />
          <button onClick={() => dialog.current!.close()}>Close</button>
        </div>
        <ErrorBoundary what="search">
          <Suspense fallback={<p>Loading…</p>}>{query.trim() && <Results query={query} />}</Suspense>
        </ErrorBoundary>
      </dialog>
    </>
  );
}
