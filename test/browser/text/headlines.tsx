import fc from 'fast-check';
import { server } from 'vitest/browser';

// Headlines in the styles of real sites, each in a cell of a grid that fills the viewport.

const GRADIENT = 'linear-gradient(100deg, #d00, #00d 60%, #080)';
const CLIPPED = '-webkit-background-clip: text; background-clip: text';
const PICTURE = `url("data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><path d="M0 0h40v40H0z" fill="#c00"/><path d="M0 0h20v40H0z" fill="#00c"/></svg>',
)}")`;

export const SHEET = `
  @layer base, utilities;
  @layer base { * { box-sizing: border-box; margin: 0; padding: 0; border: 0 solid } svg { display: block } }
  @layer utilities {
    .gradient { background-image: ${GRADIENT}; ${CLIPPED}; color: transparent }
    .underline { text-decoration-line: underline; text-decoration-color: #d00; text-decoration-thickness: 3px }
    .tracking { letter-spacing: 0.08em }
  }
  #grid { position: fixed; inset: 0; padding: 4px; display: grid; grid: repeat(4, 178px) / repeat(3, 330px); background: white }
  .cell { padding: 8px 16px; overflow: hidden }
  /* Unsplit, a background ends at the host's box and cuts off a glyph that sticks out. The padding gives those room. */
  .cell > * { font: bold 30px/1.2 'DejaVu Serif', serif; padding: 0 6px }
  .cell > .downward { background: linear-gradient(#d00, #00d) 0 30% / 100% 150%; ${CLIPPED}; -webkit-text-fill-color: transparent; padding: 6px 4px }
  .cell > .picture { background: ${PICTURE} center / cover; ${CLIPPED}; color: transparent }
  .stroke { -webkit-text-stroke: 3px #00d; color: transparent }
  .shadow { text-shadow: 2px 3px 2px #d00 }
  .cell > .tight { line-height: 0.7; padding: 8px }
  .balanced { text-wrap: balance; text-align: center }
  .justified { text-align: justify }
  .cell > .clamped { padding: 0 8px 12px 6px; display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 4; overflow: hidden }
  .flex { display: flex; gap: 9px; align-items: center; flex-wrap: wrap }
  .grid { display: grid; gap: 4px }
  /* Stated limits: letters that move form no ligatures, and an underline skips only the ink of its own piece. */
  .half-way .cell > * { font-variant-ligatures: none }
  .cell { text-decoration-skip-ink: none }
  h3 span { font-size: 1.2em; color: #080 }
`;

const PAINTS = ['', 'gradient', 'gradient', 'downward', 'picture', 'stroke', 'shadow', 'underline'];
const LAYOUTS = ['', 'tight', 'tracking', 'balanced', 'justified', 'clamped', 'flex', 'grid'];

const Icon = () => (
  <svg width="16" height="16" fill="#080">
    <path d="M0 0h16v16H0z" />
  </svg>
);

const CONTENTS = {
  plain: ['An office of fjords, typed quickly'],
  emphasis: ['The ', <em key="a">first big</em>, ' jump, ', <small key="b">by far</small>],
  link: [
    'Go ',
    <a key="a" href="#top" style={{ color: '#00d' }}>
      to the top
    </a>,
    ' ',
    <i key="b">again</i>,
  ],
  span: [
    'We ',
    <span key="a" className="gradient">
      ship your big idea
    </span>,
    ' fast',
  ],
  icon: [<Icon key="a" />, ' Affix a flag'],
};

/** Stated limits: a box shows only one of two nested underlines, and an underline's shadow differs under the spaces. */
const hasOneUnderline = ({ paint, content }) => content !== 'link' || !/underline|shadow/.test(paint);

/** Unsplit, Firefox leaves a gap at the end of a justified line that ends with a tag. */
const isJustifiedRight = ({ layout, content }) =>
  server.browser !== 'firefox' || layout !== 'justified' || content !== 'emphasis';

export const headlines = (seed: number) =>
  fc.sample(
    fc
      .record({
        paint: fc.constantFrom(...PAINTS),
        layout: fc.constantFrom(...LAYOUTS),
        content: fc.constantFrom(...Object.keys(CONTENTS)),
        tag: fc.constantFrom('h2', 'h2', 'h2', 'h3'),
        by: fc.constantFrom('word', 'letter', 'line'),
        mask: fc.boolean(),
      })
      .filter(hasOneUnderline)
      .filter(isJustifiedRight),
    { seed, numRuns: 12, unbiased: true },
  );

/** `render` gets the tag, the props of its host, and the headline. */
export const Grid = ({ list, render }: any) => (
  <div id="grid">
    {list.map((headline, index) => {
      const { tag, paint, layout, content } = headline;
      return (
        <div className="cell" key={index}>
          {render(tag, { className: `${paint} ${layout}`, children: CONTENTS[content] }, headline)}
        </div>
      );
    })}
  </div>
);
