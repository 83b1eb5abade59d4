import { useRef, type ReactElement } from 'react';
import { useScrollStep } from 'spark-scroll-react';

// A section is current once its top is within 120px of the top of
// the screen. At the end of the page the last one is, however
// short. This renders only when the section changes.

const SECTIONS = ['Mud', 'Reeds', 'Creeks', 'Birds'];

export default function TableOfContents(): ReactElement {
  const target = useRef<HTMLElement>(null);
  const current = useScrollStep('section', {
    target,
    at: 'topTop-120',
  });

  return (
    <div className="guide">
      <nav aria-label="Contents">
        {SECTIONS.map((name, index) => (
          <a
            key={name}
            href={`#${name}`}
            aria-current={index === current}
          >
            {name}
          </a>
        ))}
      </nav>
      <article ref={target}>
        {SECTIONS.map((name) => (
          <section key={name} id={name}>
            <h2>{name}</h2>
            <div className="lines" />
          </section>
        ))}
      </article>
      <style>{STYLES}</style>
    </div>
  );
}

const STYLES = `
  .guide {
    display: grid; grid-template-columns: auto 1fr; gap: 2rem;
    align-items: start;
  }
  .guide nav { position: sticky; top: 2rem; display: grid }
  .guide nav a {
    padding: 0.5rem 1rem; border-left: 3px solid #8884;
    color: inherit; text-decoration: none;
  }
  .guide nav [aria-current=true] { border-color: #e8481c }
  .guide h2 { margin: 0; padding-block: 2rem 1rem }
  .lines {
    height: 70vh;
    background:
      repeating-linear-gradient(#8884 0 0.6rem, transparent 0 1.5rem);
  }
`;
