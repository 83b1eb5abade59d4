import { elementOf, inDocumentOrder, lineageOf } from '../dom/elements.js';
import { Drawing } from './draw/drawing.js';
import type { Item, Target } from './item.js';
import type { Axis } from './measure/axis.js';
import type { Placement } from './measure/locate.js';
import type { Plan } from './plan.js';

/** When an element's own styles have to be read again: once it is near its keys, once that disturbs nothing, or now. */
export type Restyle = 'near' | 'soon' | 'now';

/** An element in the engine's care, with what each phase has found out about it. */
export class Mount implements Target {
  readonly item: Item;
  readonly element: Element;
  readonly drawing: Drawing = new Drawing(this);
  plan: Plan;
  /** The `proxy` or `proxyId` that it was mounted with. */
  link: unknown;
  isProxy = false;
  /** Set when its element has left the engine's care. */
  isGone = false;
  /** Present while it is on. */
  placement: Placement | undefined;
  /** The version of the page at which it was last measured. */
  measuredAt = -1;
  restyle: Restyle | undefined;
  /** The axes along which its timeline moves other content. */
  pushes: Axis[] | undefined;

  constructor(item: Item, element: Element, plan: Plan) {
    this.item = item;
    this.element = element;
    this.plan = plan;
  }
}

const NONE: readonly Mount[] = [];

/** Every mount, and the ways to find one. */
export class Mounts {
  readonly byItem = new Map<Item, Mount>();
  /** Those whose anchor has no box for now. */
  readonly hidden = new Set<Mount>();
  /** Those that a change has touched, until they are measured. */
  readonly touched = new Set<Mount>();
  /** Those that have got new content while at rest, until it is looked at. */
  readonly filled = new Set<Mount>();
  /** The few that need a look beyond themselves: they snap, push, show markers or follow the x axis. */
  readonly notable = new Set<Mount>();
  readonly #byElement = new Map<Element, readonly Mount[]>();
  readonly #byProxyName = new Map<string, Set<Mount>>();

  add(mount: Mount): void {
    const { item, element, link } = mount;
    this.byItem.set(item, mount);
    this.#byElement.set(element, [...this.on(element), mount]);
    if (typeof link === 'string') this.#byProxyName.set(link, this.named(link).add(mount));
  }

  delete(mount: Mount): void {
    const { item, element, link } = mount;
    for (const members of [this.hidden, this.touched, this.filled, this.notable, this.named(link)])
      members.delete(mount);
    this.byItem.delete(item);
    const others = this.on(element).filter((other) => other !== mount);
    if (others.length) this.#byElement.set(element, others);
    else this.#byElement.delete(element);
    if (!this.named(link).size) this.#byProxyName.delete(link as string);
  }

  all(): Mount[] {
    return [...this.byItem.values()];
  }

  on(node: unknown): readonly Mount[] {
    return this.#byElement.get(node as Element) ?? NONE;
  }

  /** Those on an element and on all that hold it, from the inside out. */
  around(element: Element | undefined): Mount[] {
    return lineageOf(element).flatMap((holder) => this.on(holder));
  }

  /** The proxies of a name, and those who ask for it. */
  named(name: unknown): Set<Mount> {
    return this.#byProxyName.get(name as string) ?? new Set();
  }

  /** The element that a mount's `proxy` stands for. Of several with one name, it is the nearest in the tree. */
  proxyOf({ item, element }: Mount): Element | undefined {
    const { proxy } = item.props;
    if (typeof proxy !== 'string') return elementOf(proxy);
    const proxies = [...this.named(proxy)]
      .filter((other) => other.isProxy && other.item.config === item.config)
      .map((other) => other.element);
    if (proxies.length < 2) return proxies[0];
    for (const holder of lineageOf(element)) {
      if (proxies.includes(holder)) return holder;
      const inside = proxies.filter((other) => holder.contains(other)).sort(inDocumentOrder);
      // Among equals, a proxy belongs to what follows it.
      if (inside.length) return inside.findLast((other) => inDocumentOrder(other, element) < 0) ?? inside[0];
    }
    return proxies[0];
  }
}
