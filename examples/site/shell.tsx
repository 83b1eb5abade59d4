import { useRef, type ReactElement, type ReactNode } from 'react';
import { Search } from '../manual/search.js';
import { Star } from './star.js';

const SECTIONS = {
  docs: 'Manual',
  recipes: 'Recipes',
  basics: 'Basics',
  playground: 'Playground',
  product: 'Product',
};

/** The header and the footer around a page. */
export function Shell({ path, children }: { path: string; children: ReactNode }): ReactElement {
  const main = useRef<HTMLElement>(null);
  return (
    <>
      <header className="masthead wrap">
        <button className="skip" onClick={() => main.current?.focus()}>
          Skip to the content
        </button>
        <a className="brand" href="./">
          <Star />
          <span>spark-scroll-react</span>
        </a>
        <nav aria-label="Site">
          {Object.entries(SECTIONS).map(([section, name]) => (
            <a
              key={section}
              href={`${section}/`}
              aria-current={path.startsWith(section) ? 'page' : undefined}
            >
              {name}
            </a>
          ))}
        </nav>
        <Search />
      </header>
      <main ref={main} tabIndex={-1}>
        {children}
      </main>
      <footer className="colophon wrap">
        <span>
          spark-scroll-react is under the MIT licence. GSAP is optional and has a licence of its own.
        </span>
        <a href="llms.txt">The manual as one text file</a>
      </footer>
    </>
  );
}
