import { toJsxRuntime } from 'hast-util-to-jsx-runtime';
import type { ReactElement, ReactNode } from 'react';
import { Fragment, jsx, jsxs } from 'react/jsx-runtime';
import bash from 'refractor/bash';
import { refractor } from 'refractor/core';
import css from 'refractor/css';
import json from 'refractor/json';
import jsxGrammar from 'refractor/jsx';

for (const grammar of [bash, css, json, jsxGrammar]) refractor.register(grammar);

export function highlight(source: string, language = 'tsx'): ReactNode {
  // Prism's TypeScript grammar does not mark an object's keys, which are most of a timeline.
  const grammar = /^tsx?$/.test(language) ? 'jsx' : language;
  if (!refractor.registered(grammar)) return source;
  return toJsxRuntime(refractor.highlight(source, grammar), { Fragment, jsx, jsxs });
}

export function Code({ source, label }: { source: string; label: string }): ReactElement {
  return (
    <pre className="code" tabIndex={0} role="region" aria-label={label}>
      <code>{highlight(source.trim())}</code>
    </pre>
  );
}
