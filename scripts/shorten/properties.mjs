import ts from 'typescript';
import { Groups } from './groups.mjs';
import { alternatives, isMember, isObjectOfKind, isOurs, isOurSymbol } from './syntax.mjs';
import { isReference, signaturesOf, walk } from './syntax.mjs';

/** @typedef {ts.Node | string} Key A declaration, or a label that gathers declarations. */

const KEPT = 'kept';

/** Which declarations of properties must share one name, and which must keep the name they have. */
export class Properties {
  /** @type {Groups<Key>} */
  #sameName = new Groups();
  /** @type {Groups<Key>} */
  #sameObject = new Groups();
  /** @type {Set<ts.Type>} */
  #exposed = new Set();
  /** @type {Map<string, { lost: Key[], found: Key[] }>} */
  #untracked = new Map();

  /** @param {ts.TypeChecker} checker */
  constructor(checker) {
    /** @readonly */
    this.checker = checker;
  }

  /** @type {(symbol: ts.Symbol | undefined) => Key[]} */
  #keys = (symbol) =>
    symbol?.declarations?.length
      ? symbol.declarations.map((node) => (isOurs(node) && isMember(node) ? node : KEPT))
      : [KEPT];

  /** @type {(...symbols: (ts.Symbol | undefined)[]) => void} */
  link = (...symbols) => this.#sameName.join(symbols.flatMap(this.#keys));

  /** @type {(...types: ts.Type[]) => void} One object may have the members of all these, so their names must differ. */
  meet = (...types) => {
    const members = types.flatMap(alternatives).flatMap((type) => type.getProperties());
    this.#sameObject.join(members.flatMap(this.#keys).filter((key) => key !== KEPT));
  };

  /** @type {(symbol: ts.Symbol | undefined) => Key} Stands for all the properties that this one may meet. */
  family = (symbol) => this.#sameObject.leader(this.#keys(symbol)[0] ?? KEPT);

  /** @type {(symbol: ts.Symbol) => void} */
  keep = (symbol) => this.link(symbol, undefined);

  /** @type {(type: ts.Type) => void} */
  keepAll = (type) => {
    for (const one of alternatives(this.checker.getBaseConstraintOfType(type) ?? type)) {
      one.getProperties().forEach(this.keep);
    }
  };

  /**
   * A property is lost where its object takes a type without it, and found where an object takes a type with
   * one more. Nothing says which is which, so those of one name are linked as soon as one is found.
   * @type {(side: 'lost' | 'found', name: string, symbol?: ts.Symbol) => void}
   */
  untracked = (side, name, symbol) => {
    const sides = this.#untracked.get(name) ?? { lost: [], found: [] };
    this.#untracked.set(name, sides);
    sides[side].push(...this.#keys(symbol));
    if (sides.lost.length && sides.found.length) this.#sameName.join([...sides.lost, ...sides.found]);
  };

  /** @type {(type: ts.Type) => boolean} Whether code other than ours may make or read objects of this type. */
  isShared = (type) =>
    type.isIntersection()
      ? type.types.some(this.isShared)
      : this.#exposed.has(type) || !isOurSymbol(type.aliasSymbol ?? type.getSymbol());

  /** @type {(type: ts.Type) => void} Keeps every name that can be reached from this type. */
  expose = (type) => {
    if (this.#exposed.has(type)) return;
    this.#exposed.add(type);
    this.#typesWithin(type).forEach(this.expose);
  };

  /** @type {(type: ts.Type) => ts.Type[]} */
  #typesWithin(type) {
    const { checker } = this;
    const within = [...(type.aliasTypeArguments ?? [])];
    // A conditional or mapped type has no members until it is applied, so its text is followed too.
    for (const alias of type.aliasSymbol?.declarations?.filter(isOurs) ?? []) {
      walk(alias, (node) => ts.isTypeNode(node) && within.push(checker.getTypeFromTypeNode(node)));
    }
    if (type.isUnionOrIntersection()) return [...within, ...type.types];
    if (!(type.flags & ts.TypeFlags.Object))
      return [...within, checker.getBaseConstraintOfType(type) ?? type];
    if (isReference(type) && type.target !== type) return [type.target, ...checker.getTypeArguments(type)];
    const members = type.getProperties().filter(({ declarations }) => declarations?.some(isOurs));
    members.forEach(this.keep);
    within.push(...members.map((member) => checker.getTypeOfSymbol(member)));
    if (!isOurSymbol(type.getSymbol()) && !isObjectOfKind(type, ts.ObjectFlags.Instantiated)) return within;
    for (const signature of signaturesOf(type)) {
      within.push(
        signature.getReturnType(),
        ...signature.parameters.map((one) => checker.getTypeOfSymbol(one)),
      );
    }
    return [...within, ...checker.getIndexInfosOfType(type).map((index) => index.type)];
  }

  /** @type {(symbol: ts.Symbol | undefined) => Key | undefined} Its group, unless it keeps its name. */
  renamable = (symbol) => {
    const leader = this.#sameName.leader(this.#keys(symbol)[0] ?? KEPT);
    return leader === this.#sameName.leader(KEPT) ? undefined : leader;
  };
}
