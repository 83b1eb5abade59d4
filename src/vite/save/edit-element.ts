import type { ESTree } from 'vite';
import { dataKey } from '../../css/data-key.js';
import { editSource, preferredQuote } from '../../source-edit/edit-source.js';
import type { Data, DataEdit } from '../../source-edit/data.js';
import { printData } from '../../source-edit/print.js';
import { importedBy } from '../source/bindings.js';
import { evaluatorOf, NotConstant } from '../source/evaluate.js';
import { helperFor } from '../source/helpers.js';
import type { SourceModule } from '../source/module.js';
import { excerpt, type Node } from '../source/tree.js';
import { findProp, type WrittenProp } from './find-prop.js';
import type { PropChange } from './protocol.js';
import { Refusal } from './refusal.js';

/** A range of the source, and what takes its place. */
interface Replacement {
  start: number;
  end: number;
  text: string;
}

/** The functions that a module imports from us under their own names. */
const importedHelpers = ({ tree, resolve }: SourceModule): string[] =>
  tree.nodes.flatMap((node) => {
    const imported = node.type === 'ImportSpecifier' && importedBy(node.local, resolve);
    const isOurs = imported && imported.name === node.local.name && helperFor(imported);
    return isOurs ? imported.name : [];
  });

/** The new text of one literal. */
function editedLiteral(module: SourceModule, literal: Node, edits: DataEdit[]): string {
  const { code } = module;
  const result = editSource(code, literal, edits, importedHelpers(module));
  if (!result.ok) throw new Refusal(result.reason);
  return result.text.slice(literal.start, result.text.length - (code.length - literal.end));
}

/** Whether the page shows what is written. A spread or `cloneElement` may have given it something else. */
function isWhatPageHas({ value, isUncertain }: WrittenProp, before: string, module: SourceModule): boolean {
  try {
    return dataKey(evaluatorOf(module)(value)) === before;
  } catch (error) {
    if (!(error instanceof NotConstant)) throw error;
    return !isUncertain;
  }
}

/** Writes a prop that the element did not have: on a line of its own, if the last one has that. */
function addProp(
  element: ESTree.JSXOpeningElement,
  { prop, edits }: PropChange,
  { code }: SourceModule,
): Replacement {
  const last = element.attributes.at(-1)!;
  const gap = /\r?\n[ \t]*$/.exec(code.slice(element.start, last.start))?.[0] ?? ' ';
  const members = edits.map((edit) => {
    if (edit.kind === 'add' && edit.path.length === 1) return [edit.path[0], edit.value];
    throw new Refusal(`The element has no \`${prop}\` to change.`);
  });
  const value = printData(Object.fromEntries(members) as Data, preferredQuote(code, last));
  return { start: last.end, end: last.end, text: `${gap}${prop}={${value}}` };
}

function replacementFor(
  element: ESTree.JSXOpeningElement,
  change: PropChange,
  module: SourceModule,
): Replacement {
  const { prop, before, edits } = change;
  const written = findProp(element, prop, module);
  if (!written && before === dataKey(undefined)) return addProp(element, change, module);
  if (written && written.value.type !== 'ObjectExpression')
    throw new Refusal(
      `\`${prop}\` is not an object literal in this file: ${excerpt(module.code, written.value)}.`,
    );
  if (!written || !isWhatPageHas(written, before, module))
    throw new Refusal(
      `The element gets its \`${prop}\` from somewhere other than its tag, such as a spread.`,
    );
  const { start, end } = written.value;
  return { start, end, text: editedLiteral(module, written.value, edits) };
}

/** The module's source with the changes made to one element's props. Throws a `Refusal` unless all can be made. */
export function editElement(
  element: ESTree.JSXOpeningElement,
  changes: PropChange[],
  module: SourceModule,
): string {
  const replacements = changes.map((change) => replacementFor(element, change, module));
  let { code } = module;
  let untouched = code.length;
  for (const { start, end, text } of replacements.sort((a, b) => b.start - a.start)) {
    if (end > untouched) throw new Refusal('`timeline` and `spark` are written in one object.');
    code = code.slice(0, start) + text + code.slice(end);
    untouched = start;
  }
  return code;
}
