import { elementOf, lineageOf, nearestInTree } from '../dom/elements.js';
import { Drawing } from './draw/drawing.js';
import type { Item, Target } from './item.js';
import type { Placement } from './measure/locate.js';
import type { Plan } from './plan.js';

/** An element in the engine's care, with what each phase has found out about it. */
export class Mount implements Target {
  readonly item: Item;
  readonly element: Element;
  readonly drawing: Drawing = new Drawing(this);
  plan: Plan;
  /** The `proxy` or `proxyId` that it was last committed with. */
  link: unknown;
  /** Present while it is on. */
  placement: Placement | undefined;
  /** The version of the page at which it was last measured. */
  measuredAt = 0;
  /** When its own styles have to be read: once that disturbs nothing, or at the next measurement. */
  restyle: 'soon' | 'now' | undefined;

  constructor(item: Item, element: Element, plan: Plan) {
    this.item = item;
    this.element = element;
    this.plan = plan;
  }
}

export const mounts = /* @__PURE__ */ new Map<Item, Mount>();

/** Each mount is filed under its element, and under its `link`. */
const filed = /* @__PURE__ */ new Map<unknown, Mount[]>();

export const allMounts = (): Mount[] => [...mounts.values()];

export const isMounted = (mount: Mount): boolean => mounts.get(mount.item) === mount;

/** The mounts on an element, or those that have or ask for a proxy name. */
export const mountsOn = (key: unknown): Mount[] => filed.get(key) ?? [];

/** Those on an element and on all that hold it, from the inside out. */
export const mountsAround = (element: Element | undefined): Mount[] => lineageOf(element).flatMap(mountsOn);

/** Has the next measurement of each mount read its own styles again, if it has read them. */
export function restyleAll(): void {
  for (const mount of mounts.values()) if (mount.drawing.own) mount.restyle = 'now';
}

/** Enters a mount, or takes it out. */
export function setMounted(mount: Mount, isIn: boolean): void {
  if (isIn) mounts.set(mount.item, mount);
  else mounts.delete(mount.item);
  for (const key of typeof mount.link === 'string' ? [mount.element, mount.link] : [mount.element]) {
    const list = isIn ? mountsOn(key).concat(mount) : mountsOn(key).filter((other) => other !== mount);
    if (list.length) filed.set(key, list);
    else filed.delete(key);
  }
}

/** The element that a mount's `proxy` stands for. Of several with one name, it is the nearest in the tree. */
export function proxyOf({ item, element }: Mount): Element | undefined {
  const { proxy } = item.props;
  if (typeof proxy !== 'string') return elementOf(proxy);
  const proxies = mountsOn(proxy)
    .filter((other) => other.item.props.proxyId === proxy && other.item.config === item.config)
    .map((other) => other.element);
  return nearestInTree(element, proxies);
}
