import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

// Selectors reach markup that React did not render, also when it
// comes late. With `anchor: 'self'`, each match has its own keys.
// Sanitize HTML that you do not trust before you insert it.

const HTML = `
  <h2>The salt marsh</h2>
  <p>Twice a day the sea walks in, and twice a day it leaves.</p>
  <p>What grows here has learnt to drink salt water.</p>
  <blockquote>Neither land nor sea will claim it.</blockquote>
  <p>In autumn the samphire turns the whole shore red.</p>
  <p>Then the geese arrive, and stay until the spring.</p>
`;

export default function CmsArticle(): ReactElement {
  return (
    <>
      <SparkScroll.article
        className="room post"
        dangerouslySetInnerHTML={{ __html: HTML }}
        timeline={{
          '& > *': {
            anchor: 'self',
            topBottom: { opacity: 0 },
            topCenter: 'own',
          },
          '& blockquote': {
            anchor: 'self',
            topBottom: { x: -40 },
            topCenter: 'own',
          },
        }}
      />
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .post { display: grid; gap: 3rem; font-size: 1.4rem }
  .post > * { margin: 0 }
  .post blockquote {
    padding-left: 1rem; border-left: 4px solid #e8481c;
    font-style: italic;
  }
  .room { margin-block: 80vh }
`;
