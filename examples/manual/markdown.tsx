import type { Element, Root } from 'hast';
import { toJsxRuntime, type Components, type ExtraProps } from 'hast-util-to-jsx-runtime';
import { toString } from 'hast-util-to-string';
import { createContext, createElement, use, type ComponentProps, type ReactElement } from 'react';
import { Fragment, jsx, jsxs } from 'react/jsx-runtime';
import { highlight } from '../site/code.js';
import { CopyButton } from '../site/copy-button.js';

/** The address of the page. Links are relative to the site's root, so a link to a heading needs it. */
const Address = createContext('');

function Heading({ node, id, children }: ComponentProps<'h2'> & ExtraProps): ReactElement {
  const link = (
    <a className="anchor" href={`${use(Address)}#${id}`} aria-label={`Link to ${toString(node!)}`}>
      #
    </a>
  );
  return createElement(node!.tagName, { id, 'aria-label': toString(node!) }, children, link);
}

function CodeBlock({ node }: ExtraProps): ReactElement {
  const code = node!.children[0] as Element;
  const source = toString(code);
  const language = String(code.properties.className).replace('language-', '');
  return (
    <div className="code-block">
      <pre className="code" tabIndex={0}>
        <code>{highlight(source.trimEnd(), language)}</code>
      </pre>
      <CopyButton text={source}>Copy</CopyButton>
    </div>
  );
}

const Table = ({ children }: ComponentProps<'table'>): ReactElement => (
  <div className="table" tabIndex={0}>
    <table>{children}</table>
  </div>
);

interface SectionProps extends ComponentProps<'section'> {
  'data-examples'?: string;
  'data-title'?: string;
}

/** Each example runs in a frame, where `100vh` and the scroll bar are its own, as they are once it is pasted. */
function Section({ children, 'data-examples': examples, 'data-title': title }: SectionProps): ReactElement {
  if (!examples) return <section>{children}</section>;
  return (
    <section className="with-examples">
      <div>{children}</div>
      <div className="examples">
        {examples.split(' ').map((number) => (
          <iframe
            key={number}
            src={`example.html?${number}`}
            title={`Example ${Number(number) + 1}: ${title}`}
            loading="lazy"
          />
        ))}
      </div>
    </section>
  );
}

const components: Partial<Components> = {
  h2: Heading,
  h3: Heading,
  h4: Heading,
  pre: CodeBlock,
  section: Section,
  table: Table,
};

export function Markdown({ tree, address = '' }: { tree: Root; address?: string }): ReactElement {
  return (
    <div className="markdown">
      <Address value={address}>
        {toJsxRuntime(tree, { Fragment, jsx, jsxs, components, passNode: true })}
      </Address>
    </div>
  );
}
