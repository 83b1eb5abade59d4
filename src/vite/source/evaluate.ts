import type { ESTree } from 'vite';
import { isObject } from '../../keyframes/values.js';
import { importedBy, type Binding } from './bindings.js';
import type { SourceModule } from './module.js';
import { excerpt, unwrap, type Node } from './tree.js';
import { helperFor } from './helpers.js';
import { mutatedBindings } from './mutations.js';

/** Thrown for an expression whose value only running the app would tell. The message says which, and why. */
export class NotConstant extends Error {}

/** Gives the value of a constant expression, or throws `NotConstant`. It runs none of the app's code. */
export type Evaluate = (node: Node) => unknown;

/** Stands for each function of the app. The compiler asks only whether a value is one. */
const SOME_FUNCTION = (): void => {};

const UNARY: Record<string, (value: number) => unknown> = {
  '-': (value) => -value,
  '+': (value) => +value,
  '!': (value) => !value,
};

const BINARY: Record<string, (left: number, right: number) => unknown> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
};

export function evaluatorOf(module: SourceModule): Evaluate {
  const mutated = mutatedBindings(module);
  const values = new Map<Binding, unknown>();
  const underWay = new Set<Binding>();

  function refuse(node: Node, problem: string = 'is not constant'): never {
    throw new NotConstant(`\`${excerpt(module.code, node)}\` ${problem}`);
  }

  /** Turning an object into a text or a number could call the app's code. */
  function primitive(node: Node): string | number {
    const value = evaluate(node);
    return isObject(value) || typeof value === 'function' ? refuse(node) : (value as string | number);
  }

  function variable(node: Node & { name: string }): unknown {
    const binding = module.resolve(node);
    if (!binding && node.name === 'undefined') return undefined;
    if (binding?.kind === 'function') return SOME_FUNCTION;
    if (binding?.kind === 'import') refuse(node, 'comes from another module');
    if (binding?.kind !== 'const' || underWay.has(binding)) refuse(node);
    if (mutated.has(binding)) refuse(node, 'is changed after its declaration');
    underWay.add(binding);
    try {
      if (!values.has(binding)) values.set(binding, evaluate(binding.init));
      return values.get(binding);
    } finally {
      underWay.delete(binding);
    }
  }

  const keyOf = (key: Node, computed: boolean): string =>
    !computed && key.type === 'Identifier' ? key.name : String(primitive(key));

  function entriesOf(member: ESTree.ObjectPropertyKind): [string, unknown][] {
    if (member.type === 'SpreadElement') return Object.entries(evaluate(member.argument) ?? {});
    const key = keyOf(member.key, member.computed);
    return member.kind === 'init' && key !== '__proto__' ? [[key, evaluate(member.value)]] : refuse(member);
  }

  function itemsOf(item: Node | null): unknown[] {
    if (item?.type !== 'SpreadElement') return [item ? evaluate(item) : undefined];
    const items = evaluate(item.argument);
    return Array.isArray(items) ? items : refuse(item);
  }

  function member(node: ESTree.MemberExpression): unknown {
    const [object, key] = [evaluate(node.object), keyOf(node.property, node.computed)];
    return isObject(object) && Object.hasOwn(object, key) ? object[key] : refuse(node);
  }

  function call(node: ESTree.CallExpression): unknown {
    const imported = importedBy(unwrap(node.callee), module.resolve);
    const helper = (imported && helperFor(imported)) ?? refuse(node, 'is a call');
    const args = node.arguments.flatMap(itemsOf);
    try {
      return helper(...args);
    } catch {
      return refuse(node, 'throws');
    }
  }

  function evaluate(wrapped: Node): unknown {
    const node = unwrap(wrapped);
    switch (node.type) {
      case 'Literal':
        return 'regex' in node || 'bigint' in node ? refuse(node) : node.value;
      case 'TemplateLiteral':
        return String.raw(
          { raw: node.quasis.map(({ value }) => value.cooked ?? '') },
          ...node.expressions.map(primitive),
        );
      case 'Identifier':
        return variable(node);
      case 'ObjectExpression':
        return Object.fromEntries(node.properties.flatMap(entriesOf));
      case 'ArrayExpression':
        return node.elements.flatMap(itemsOf);
      case 'MemberExpression':
        return member(node);
      case 'CallExpression':
        return call(node);
      case 'UnaryExpression':
        return (UNARY[node.operator] ?? refuse(node))(primitive(node.argument) as number);
      case 'BinaryExpression':
        return (BINARY[node.operator] ?? refuse(node))(
          primitive(node.left) as number,
          primitive(node.right) as number,
        );
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return SOME_FUNCTION;
      default:
        return refuse(node);
    }
  }
  return evaluate;
}
