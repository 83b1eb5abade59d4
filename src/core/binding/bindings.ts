import type { Host } from '../../dom/elements.js';
import type { Binding } from '../engine.js';
import type { Config } from './config.js';
import type { Description, Revise } from './description.js';
import { createItem, type Item } from './item.js';

/** A class, because there is one for each element and closures would triple its memory. */
class ItemBinding implements Binding {
  readonly item: Item;
  private readonly bindings: Bindings;

  constructor(item: Item, bindings: Bindings) {
    this.item = item;
    this.bindings = bindings;
  }

  update(description: Description): void {
    this.bindings.describe(this.item, description, this.item.revision?.revise);
  }

  attach(host: Host): void {
    this.item.host = host;
    this.bindings.markDirty(this.item);
  }

  undo(): void {
    this.attach(null);
  }
}

/** Gathers what React and selectors change, so that all that one commit changes share one measurement. */
export class Bindings {
  /** The items that have been updated, attached or detached since they were last taken. */
  private readonly dirty = new Set<Item>();
  /** The items whose element is found by a function, since their component can swap it without a render of ours. */
  readonly searching = new Set<Item>();
  private readonly flush: () => void;

  constructor(flush: () => void) {
    this.flush = flush;
  }

  bind(config: Config, host: Host, description: Description): Binding {
    const binding = new ItemBinding(createItem(config, description, host), this);
    if (host) this.markDirty(binding.item);
    return binding;
  }

  describe(item: Item, given: Description, revise: Revise | undefined): void {
    if (revise || item.revision) item.revision = revise && { given, revise };
    item.description = revise ? revise(given) : given;
    if (item.host) this.markDirty(item);
  }

  /** Has an item looked at again before the next paint. */
  markDirty(item: Item): void {
    if (!this.dirty.size) void Promise.resolve().then(this.flush);
    this.dirty.add(item);
    if (typeof item.host === 'function') this.searching.add(item);
    else this.searching.delete(item);
  }

  hasDirty(): boolean {
    return this.dirty.size > 0;
  }

  takeDirty(): Item[] {
    const items = [...this.dirty];
    this.dirty.clear();
    return items;
  }
}
