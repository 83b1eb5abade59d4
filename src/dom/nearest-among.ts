/** Unlike `parentOf`, this keeps to the tree as it is written, in which each node has a place among its siblings. */
const parentNodeOf = (node: Node): Node | undefined => node.parentNode ?? (node as ShadowRoot).host;

function childrenOf(node: Node): Node[] {
  const { shadowRoot, children } = node as Element;
  return shadowRoot ? [shadowRoot, ...children] : [...children];
}

/** Which children of a node are or hold candidates. */
interface Branching {
  first: Node | undefined;
  last: Node | undefined;
  /** For each child, the last such sibling before it. */
  before: Map<Node, Node | undefined>;
}

/**
 * Returns the way to find the candidate that shares the innermost holder with an element. Among equals, that is the
 * last before the element. It holds until the tree changes, and an answer costs the same for any number of candidates.
 */
export function nearestAmong(candidates: Element[]): (element: Element) => Element | undefined {
  if (candidates.length < 2) return () => candidates[0];
  const isCandidate = new Set<Node>(candidates);
  const holders = new Set<Node>();
  for (const candidate of candidates) {
    for (let node: Node | undefined = candidate; node && !holders.has(node); node = parentNodeOf(node))
      holders.add(node);
  }

  const branchings = new Map<Node, Branching>();
  function branchingOf(holder: Node): Branching {
    let branching = branchings.get(holder);
    if (branching) return branching;
    branching = { first: undefined, last: undefined, before: new Map() };
    for (const child of childrenOf(holder)) {
      branching.before.set(child, branching.last);
      if (!holders.has(child)) continue;
      branching.first ??= child;
      branching.last = child;
    }
    branchings.set(holder, branching);
    return branching;
  }

  const firstIn = (node: Node): Node => (isCandidate.has(node) ? node : firstIn(branchingOf(node).first!));
  function lastIn(node: Node): Node {
    const { last } = branchingOf(node);
    return last ? lastIn(last) : node;
  }

  return (element) => {
    let child: Node | undefined;
    let holder: Node | undefined = element;
    while (holder && !holders.has(holder)) {
      child = holder;
      holder = parentNodeOf(holder);
    }
    if (!holder) return candidates[0];
    const before = child && !isCandidate.has(holder) && branchingOf(holder).before.get(child);
    return (before ? lastIn(before) : firstIn(holder)) as Element;
  };
}
