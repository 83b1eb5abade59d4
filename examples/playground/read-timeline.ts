import type { AnyNode, ObjectExpression } from 'acorn';
import { each, random, spread, spring } from 'spark-scroll-react';
import { atLine, parseObject } from './parse-object.js';

export interface Reading {
  timeline: Record<string, unknown>;
  /** The object literal, without the comments around it. */
  source: string;
  /** What is worth pointing out, though the timeline runs. */
  notes: string[];
}

const MAX_DEPTH = 50;
/** Set as an attribute or a property, these would run the script that a link brought. */
const RUNS_SCRIPT = /(^|\W)(on(?!(up|down|ce)$)[a-z]+|innerHTML|outerHTML)$/i;
const CONSTANTS = new Map<string, unknown>(Object.entries({ undefined, NaN, Infinity, 'Math.PI': Math.PI }));
/** The only functions that are called. They are the library's, and return data. */
const HELPERS = new Map(
  Object.entries({ each, random, spread, spring }) as [string, (...args: unknown[]) => unknown][],
);
/** Typed for numbers. On other values they do what JavaScript does, so `+` also joins strings. */
const OPERATORS: Record<string, (left: number, right: number) => unknown> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '**': (left, right) => left ** right,
};

/**
 * Reads an object literal by JavaScript's own grammar. Literals and arithmetic are worked out, and nothing is run,
 * since the text may come from a link. Throws a SyntaxError that names the line.
 */
export function readTimeline(text: string): Reading {
  const root = parseObject(text);
  const notes: string[] = [];
  const sourceOf = ({ start, end }: AnyNode): string => text.slice(start, end);

  function refuse(node: AnyNode, problem: string): never {
    throw new SyntaxError(atLine(text, node.start, problem));
  }

  function objectOf({ properties }: ObjectExpression, depth: number): Record<string, unknown> {
    const members = new Map<string, unknown>();
    const written = new Set<string>();
    for (const property of properties) {
      if (property.type === 'SpreadElement') {
        for (const member of Object.entries(valueOf(property.argument, depth) ?? {})) members.set(...member);
        continue;
      }
      const { key, computed, value } = property;
      const name = key.type === 'Identifier' && !computed ? key.name : String(valueOf(key, depth));
      if (written.has(name))
        notes.push(
          atLine(text, key.start, `${name} is written twice. The later one wins, and TypeScript refuses it.`),
        );
      written.add(name);
      if (RUNS_SCRIPT.test(name)) refuse(key, `the playground runs no code, so it does not set ${name}`);
      if (value.type.endsWith('FunctionExpression'))
        notes.push(atLine(text, key.start, `${name} is a function, which the preview leaves out.`));
      else members.set(name, valueOf(value, depth));
    }
    return Object.fromEntries(members);
  }

  function valueOf(node: AnyNode, depth: number): unknown {
    if (depth > MAX_DEPTH) refuse(node, 'this is nested too deeply');
    const inner = (child: AnyNode): unknown => valueOf(child, depth + 1);
    switch (node.type) {
      case 'Literal':
        return node.value;
      case 'ObjectExpression':
        return objectOf(node, depth + 1);
      case 'ArrayExpression':
        return node.elements.map((element) => (element ? inner(element) : undefined));
      case 'ParenthesizedExpression':
        return inner(node.expression);
      case 'TemplateLiteral':
        return String.raw(
          { raw: node.quasis.map(({ value }) => value.cooked!) },
          ...node.expressions.map(inner),
        );
      case 'CallExpression': {
        const helper = HELPERS.get(sourceOf(node.callee));
        if (helper) return helper(...node.arguments.map(inner));
        break;
      }
      case 'UnaryExpression':
        if (node.operator === '-') return -Number(inner(node.argument));
        if (node.operator === '+') return Number(inner(node.argument));
        break;
      case 'BinaryExpression': {
        const operate = OPERATORS[node.operator];
        if (operate) return operate(inner(node.left) as number, inner(node.right) as number);
      }
    }
    const source = sourceOf(node);
    if (CONSTANTS.has(source)) return CONSTANTS.get(source);
    if (node.type === 'Identifier') refuse(node, `${source} is not defined. Text needs quotes: '${source}'`);
    return refuse(node, `the playground runs no code, so write the value of ${source}`);
  }

  return { timeline: objectOf(root, 0), source: sourceOf(root), notes };
}
