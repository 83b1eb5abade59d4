import { use, type ReactElement } from 'react';
import { chapters, docs } from 'virtual:manual';
import { download } from '../site/download.js';
import { Pager } from '../site/pager.js';
import { Markdown } from './markdown.js';
import type { Link } from './types.js';

const PAGES = chapters.flatMap(({ pages }) => pages);

interface ContentsProps {
  address: string;
  headings: Link[];
}

/** Scrolls the list alone, where `scrollIntoView` would move the page too. */
function showOpenPage(list: HTMLElement | null): void {
  const link = list?.querySelector<HTMLElement>('[aria-current]');
  if (list && link) list.scrollTop = link.offsetTop - list.clientHeight / 3;
}

/** Every page of the manual, with the headings of the one that is open. */
function Contents({ address, headings }: ContentsProps): ReactElement {
  return (
    <nav ref={showOpenPage} className="contents" aria-label="Manual">
      {chapters.map(({ title, pages }) => (
        <div key={title}>
          <p>{title}</p>
          <ul>
            {pages.map(({ href, title }) => (
              <li key={href}>
                <a href={href} aria-current={href === address ? 'page' : undefined}>
                  {title}
                </a>
                {href === address && (
                  <ul>
                    {headings.map(({ href, title }) => (
                      <li key={href}>
                        <a href={href}>{title}</a>
                      </li>
                    ))}
                  </ul>
                )}
              </li>
            ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}

export function DocPage({ address }: { address: string }): ReactElement {
  const { title, headings, tree } = use(download(docs[address]!)).default;
  const contents = <Contents address={address} headings={headings} />;
  return (
    <div className="manual wrap">
      <title>{`${address === 'docs/' ? 'Manual' : title} · spark-scroll-react`}</title>
      {/* The style sheet shows one of these two, by the width of the screen. */}
      <div className="sidebar">{contents}</div>
      <details>
        <summary>Contents</summary>
        {contents}
      </details>
      <article>
        <Markdown tree={tree} address={address} />
        <Pager label="Previous and next page" pages={PAGES} current={address} />
      </article>
    </div>
  );
}
