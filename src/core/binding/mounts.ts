import { elementOf, selfAndAncestors } from '../../dom/elements.js';
import { nearestAmong } from '../../dom/nearest-among.js';
import type { Config } from './config.js';
import { ownerOf, sourceOf, type Item } from './item.js';
import type { Mount } from './mount.js';

type Finder = (element: Element) => Element | undefined;

const NONE: readonly Mount[] = [];

/** All mounts of an engine, and the ways to find one. */
export class Mounts {
  private readonly byItem = new Map<Item, Mount>();
  /** Most elements have one mount, which is stored without a set. Every hook without a target is on the root. */
  private readonly byElement = new Map<Element, Mount | Set<Mount>>();
  /** Those that have a proxy name, or ask for one. */
  private readonly byName = new Map<string, Set<Mount>>();
  private readonly finders = new Map<string, Map<Config, Finder>>();
  private readonly withFormulas = new Set<Mount>();
  private list: Mount[] | undefined;

  get size(): number {
    return this.byItem.size;
  }

  /** Whether a key of any of them is found by a custom formula. */
  callFormulas(): boolean {
    return this.withFormulas.size > 0;
  }

  all(): readonly Mount[] {
    return (this.list ??= [...this.byItem.values()]);
  }

  of(item: Item): Mount | undefined {
    return this.byItem.get(item);
  }

  on(node: Node): readonly Mount[] {
    const filed = this.byElement.get(node as Element);
    return filed instanceof Set ? [...filed] : filed ? [filed] : NONE;
  }

  /** The mounts on an element and on its ancestors, innermost first. */
  around(element: Element | undefined): Mount[] {
    return selfAndAncestors(element).flatMap((ancestor) => this.on(ancestor));
  }

  named(name: string): Mount[] {
    return [...(this.byName.get(name) ?? NONE)];
  }

  add(mount: Mount): void {
    const { item, element, link } = mount;
    const filed = this.byElement.get(element);
    this.byItem.set(item, mount);
    if (mount.plan.callsFormula) this.withFormulas.add(mount);
    this.byElement.set(
      element,
      filed instanceof Set ? filed.add(mount) : filed ? new Set([filed, mount]) : mount,
    );
    if (typeof link === 'string') this.byName.set(link, (this.byName.get(link) ?? new Set()).add(mount));
    this.noteChange(link);
  }

  delete(mount: Mount): void {
    const { item, element, link } = mount;
    const filed = this.byElement.get(element);
    this.byItem.delete(item);
    this.withFormulas.delete(mount);
    if (!(filed instanceof Set) || (filed.delete(mount) && !filed.size)) this.byElement.delete(element);
    const named = this.byName.get(link as string);
    if (named?.delete(mount) && !named.size) this.byName.delete(link as string);
    this.noteChange(link);
  }

  /** The element that a mount's `proxy` stands for. Of several with one name, it is the nearest in the tree. */
  proxyOf(mount: Mount): Element | undefined {
    const { item } = mount;
    if (item.parent && !item.parent.sharesAnchor) return;
    const { proxy } = sourceOf(item);
    return typeof proxy === 'string' ? this.finderOf(proxy, item.config)(ownerOf(mount)) : elementOf(proxy);
  }

  /** Call when elements have come, gone or moved. */
  forgetTree(): void {
    this.finders.clear();
  }

  private finderOf(name: string, config: Config): Finder {
    const finders = this.finders.get(name) ?? new Map<Config, Finder>();
    this.finders.set(name, finders);
    if (!finders.has(config)) {
      const proxies = this.named(name).filter(
        ({ item }) => item.description.proxyId === name && item.config === config,
      );
      finders.set(config, nearestAmong(proxies.map(({ element }) => element)));
    }
    return finders.get(config)!;
  }

  private noteChange(link: unknown): void {
    this.list = undefined;
    this.finders.delete(link as string);
  }
}
