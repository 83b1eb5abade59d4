import type { ReactElement, ReactNode } from 'react';

const KINDS = {
  comment: /\/\/.*|\/\*[^]*?\*\//,
  key: /(?:'[^'\n]*'|\b\w+)(?=: \{)/,
  string: /'[^'\n]*'|"[^"\n]*"|`[^`]*`/,
  tag: /(?<=<\/?)[A-Za-z][\w.]*/,
  keyword: /\b(?:import|from|export|default|function|const|let|return|type)\b(?= )/,
  number: /-?\b\d+(?:\.\d+)?\b/,
};
const NAMES = Object.keys(KINDS);
const TOKEN = new RegExp(
  Object.values(KINDS)
    .map(({ source }) => `(${source})`)
    .join('|'),
);

/** Colours TSX well enough for the short sources shown here. */
export function highlight(source: string): ReactNode[] {
  // `split` yields the plain text before each match, then one entry for each group.
  return source.split(TOKEN).map((text, index) => {
    const kind = NAMES[(index % (NAMES.length + 1)) - 1];
    return kind && text ? (
      <span key={index} className={`token-${kind}`}>
        {text}
      </span>
    ) : (
      text
    );
  });
}

export function Code({ source, label }: { source: string; label: string }): ReactElement {
  return (
    <pre className="code" tabIndex={0} role="region" aria-label={label}>
      <code>{highlight(source.trim())}</code>
    </pre>
  );
}
