import type { Sheet } from '../../css/compile/compiled.js';
import type { TimelineProps } from '../../css/compile/timeline-props.js';
import { read } from '../../css/compile/read.js';
import { compiler } from '../../css/compiler.js';
import { SHAPES } from '../../css/markup.js';
import { proxyKey, timelineKey } from '../../css/precompiled.js';
import { elementAt, type ImportedElement } from '../source/elements.js';
import type { SourceModule } from '../source/module.js';
import { excerpt, lineOf, type Node } from '../source/tree.js';
import { evaluatorOf, NotConstant, type Evaluate } from '../source/evaluate.js';
import { COMPILING, CSS_ENTRY } from './names.js';
import { otherUses } from './other-uses.js';
import { constantProps } from './props.js';

/** Something that brings more than the checking script into the browser. */
export interface Finding {
  line?: number;
  /** As it is written. */
  subject: string;
  needs: 'compiler' | 'engine';
  reason: string;
}

export interface CompiledModule {
  /** By the key under which the browser looks each up. Null where there is nothing to do. */
  sheets: Map<string, Sheet | null>;
  findings: Finding[];
}

const SHEET_PROPS = ['timeline', 'spark', 'proxy', 'callback', 'proxyId'];

const isPin = (element: ImportedElement | undefined): boolean =>
  element?.component.source === CSS_ENTRY && element.component.name === 'SparkPin';

const isInPin = ({ node }: ImportedElement, module: SourceModule): boolean =>
  module.tree
    .ancestorsOf(node)
    .some((outer) => outer.type === 'JSXElement' && isPin(elementAt(outer.openingElement, module)));

/** A pin compiles nothing, so a `slide` that is not known matters only in that it may be on. */
function slideReason({ node }: ImportedElement, evaluate: Evaluate): string | undefined {
  const attributes = node.attributes.filter(({ type }) => type === 'JSXAttribute');
  try {
    return constantProps({ ...node, attributes }, ['slide'], evaluate).slide ? 'it slides' : undefined;
  } catch (error) {
    if (!(error instanceof NotConstant)) throw error;
    return 'it may slide';
  }
}

function centerReason({ node }: ImportedElement, evaluate: Evaluate): string | undefined {
  const attributes = node.attributes.filter(({ type }) => type === 'JSXAttribute');
  try {
    const { top } = constantProps({ ...node, attributes }, ['top'], evaluate);
    return top === 'center' ? 'only script can find its middle' : undefined;
  } catch (error) {
    // A computed `top` is nearly always a length.
    if (!(error instanceof NotConstant)) throw error;
  }
}

/** CSS can draw this, so beside it only the options can be an obstacle. */
const PLAIN_TIMELINE = { from: { opacity: 0 }, to: { opacity: 1 } };

/** Why the options of an element need the engine, whatever its timeline is. */
function optionsReason({ node }: ImportedElement, evaluate: Evaluate): string | undefined {
  try {
    return read({ ...constantProps(node, ['spark'], evaluate), timeline: PLAIN_TIMELINE } as TimelineProps)
      ?.obstacle;
  } catch {
    // The element is listed as needing the compiler, with the cause.
    return undefined;
  }
}

function engineReason(sheet: Sheet, element: ImportedElement, module: SourceModule): string | undefined {
  if (sheet.mistakes?.length) return `there is a mistake at ${sheet.mistakes[0]!.replace(/\.$/, '')}`;
  if (SHAPES.test(element.tag ?? '')) return 'it is inside an SVG';
  return isInPin(element, module) ? sheet.obstacles?.pinned : sheet.obstacles?.free;
}

/** Compiles the sheet of each constant `/css` element of a module, and finds what needs more in the browser. */
export function compileModule(module: SourceModule): CompiledModule {
  const { code, tree } = module;
  const evaluate = evaluatorOf(module);
  const sheets: CompiledModule['sheets'] = new Map();
  const findings: Finding[] = [];

  function tell(node: Node, needs: Finding['needs'], reason: string | undefined): void {
    const subject = node.type === 'JSXOpeningElement' ? `<${excerpt(code, node.name)}>` : excerpt(code, node);
    if (reason) findings.push({ line: lineOf(code, node), subject, needs, reason });
  }

  function compileElement(element: ImportedElement): void {
    const isText = element.component.name === 'SparkText';
    const props = constantProps(element.node, isText ? [...SHEET_PROPS, 'by'] : SHEET_PROPS, evaluate);
    const by = props.by === 'letter' || props.by === 'line' ? props.by : 'word';
    const timelineProps = { ...props, ...(isText && { by }) } as TimelineProps;
    const proxyId = (props.proxyId && String(props.proxyId)) as string | undefined;
    const sheet = compiler.timelineSheet(timelineProps, proxyId);
    // The engine reports mistakes in the browser.
    sheets.set(timelineKey(timelineProps, proxyId), sheet ? { ...sheet, mistakes: undefined } : null);
    if (proxyId) sheets.set(proxyKey(proxyId), compiler.proxySheet(proxyId) ?? null);
    if (sheet) tell(element.node, 'engine', engineReason(sheet, element, module));
  }

  for (const element of tree.nodes.flatMap((node) => elementAt(node, module) ?? [])) {
    if (isPin(element))
      tell(element.node, 'engine', slideReason(element, evaluate) ?? centerReason(element, evaluate));
    if (element.component.source !== CSS_ENTRY || !COMPILING.includes(element.component.name)) continue;
    try {
      compileElement(element);
    } catch (error) {
      // What makes the compiler throw is for the browser to report, as it does without the plugin.
      tell(
        element.node,
        'compiler',
        error instanceof NotConstant ? error.message : `compiling it failed with ${error}`,
      );
      tell(element.node, 'engine', optionsReason(element, evaluate));
    }
  }
  for (const node of otherUses(module))
    tell(node, 'compiler', 'it is used other than as a JSX tag, so its props are not known');
  return { sheets, findings: findings.sort((a, b) => a.line! - b.line!) };
}
