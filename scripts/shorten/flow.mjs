// Types are structural, so two declarations are of one property wherever a value of one type is used as the other.
import ts from 'typescript';
import {
  alternatives,
  isObjectOfKind,
  isOpaque,
  isOurSymbol,
  isReference,
  signaturesOf,
  UNKNOWN,
} from './syntax.mjs';

const { Object: ObjectType, Intersection, Instantiable } = ts.TypeFlags;

/** @typedef {(from: ts.Type, to: ts.Type) => void} Flow */

/**
 * @param {import('./properties.mjs').Properties} properties
 * @returns {Flow} Records what follows from a value of one type being used as another.
 */
export function createFlow(properties) {
  const { checker } = properties;
  /** @type {Map<ts.Type, Set<ts.Type>>} */
  const seen = new Map();

  /** @type {(type: ts.Type) => boolean} */
  const hasMembers = (type) => !!(type.flags & (ObjectType | Intersection));

  /** @type {Flow} */
  function flow(from, to) {
    const targets = seen.get(from) ?? new Set();
    if (from === to || targets.has(to)) return;
    seen.set(from, targets.add(to));

    if (from.isUnion()) for (const one of from.types) flow(one, to);
    else if (to.isUnion()) intoUnion(from, to);
    else if (from.flags & Instantiable) flow(checker.getBaseConstraintOfType(from) ?? from, to);
    else if (to.flags & Instantiable) flow(from, checker.getBaseConstraintOfType(to) ?? from);
    else if (from.flags & UNKNOWN) fromNowhere(to);
    else if (hasMembers(from) && isOpaque(to) && !to.getStringIndexType()) erase(from);
    else if (hasMembers(from) && hasMembers(to)) betweenObjects(from, to);
  }

  /** @type {(from: ts.Type, to: ts.UnionType) => void} */
  function intoUnion(from, { types }) {
    if (types.includes(from)) return;
    const fitting = types.filter((one) => checker.isTypeAssignableTo(from, one));
    for (const one of fitting.length ? fitting : types) flow(from, one);
  }

  /** @type {(type: ts.Type) => void} A value of unknown origin may be anybody's. */
  function fromNowhere(type) {
    properties.expose(type);
    for (const { name } of type.getProperties().filter(isOurSymbol)) properties.untracked('found', name);
  }

  /** @type {(type: ts.Type) => boolean} An interface or a class, which as `unknown` is a token. A literal is data. */
  const isNamed = (type) => isReference(type) || type.isClassOrInterface();

  /** @type {(type: ts.Type) => void} */
  function erase(type) {
    const unknown = checker.getUnknownType();
    if (isReference(type) && isForeign(type))
      for (const held of checker.getTypeArguments(type)) flow(held, unknown);
    for (const member of type.getProperties().filter(isOurSymbol)) {
      properties.untracked('lost', member.name, member);
      if (isNamed(type)) continue;
      properties.keep(member);
      flow(checker.getTypeOfSymbol(member), unknown);
    }
  }

  /** @type {Flow} */
  function betweenObjects(from, to) {
    if (isReference(from) && isReference(to) && (from.target === to.target || [from, to].every(isForeign))) {
      return betweenContainers(from, to);
    }
    if ([from, to].every((type) => type.isClassOrInterface() && isForeign(type))) return;
    betweenMembers(from, to);
    const [given, wanted] = [signaturesOf(from), signaturesOf(to)];
    for (const one of given) for (const other of wanted) betweenSignatures(one, other);
  }

  /** @type {(type: ts.Type) => boolean} */
  const isForeign = (type) => !isOurSymbol(type.getSymbol());

  /** @type {(from: ts.TypeReference, to: ts.TypeReference) => void} */
  function betweenContainers(from, to) {
    const areTuples = checker.isTupleType(from) && checker.isTupleType(to);
    /** @type {(type: ts.TypeReference) => readonly ts.Type[]} */
    const held = (type) => {
      const item = !areTuples && type.getNumberIndexType();
      return item ? [item] : checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0);
    };
    const wanted = held(to);
    held(from).forEach((type, index) => {
      // `new Map()` has the type `Map<any, any>`, but holds nothing.
      if (!(type.flags & ts.TypeFlags.Any)) flow(type, wanted[index] ?? type);
    });
  }

  /** @type {Flow} */
  function betweenMembers(from, to) {
    properties.meet(from, to);
    const anyKey = to.getStringIndexType();
    for (const member of from.getProperties()) {
      const match = to.getProperty(member.name);
      if (match) properties.link(member, match);
      else if (!isOurSymbol(member)) continue;
      else if (anyKey || (properties.isShared(to) && !isNamed(from))) properties.keep(member);
      else properties.untracked('lost', member.name, member);
      const wanted = match ? checker.getTypeOfSymbol(match) : anyKey;
      if (wanted && [member, match].some(isOurSymbol)) flow(checker.getTypeOfSymbol(member), wanted);
    }
    const given = from.getStringIndexType();
    if (given && anyKey) flow(given, anyKey);
    if (isObjectOfKind(from, ts.ObjectFlags.ObjectLiteral)) return;
    for (const member of to.getProperties().filter(isOurSymbol)) {
      if (from.getProperty(member.name)) continue;
      properties.untracked('found', member.name, member);
      if (!given && !properties.isShared(from)) continue;
      properties.keep(member);
      alternatives(checker.getTypeOfSymbol(member)).forEach(fromNowhere);
    }
  }

  /** @type {(from: ts.Signature, to: ts.Signature) => void} */
  function betweenSignatures(from, to) {
    flow(from.getReturnType(), to.getReturnType());
    from.parameters.forEach((_, index) => {
      if (to.parameters.length)
        flow(to.getTypeParameterAtPosition(index), from.getTypeParameterAtPosition(index));
    });
  }

  return flow;
}
