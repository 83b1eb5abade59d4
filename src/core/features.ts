import type { Mount } from './binding/mount.js';
import type { Parser, Plan } from './binding/plan.js';
import type { Engine, Feature, FeatureRegistry } from './engine.js';
import type { FeatureHooks } from './feature-hooks.js';
import { inOrder } from './feature-order.js';

/** The features of one engine. Each is created when a timeline first uses it, or the page first needs it. */
export class Features implements FeatureRegistry {
  active: readonly FeatureHooks[] = [];
  parsers: readonly Parser[] = [];
  private known: Feature[] = [];
  private readonly hooks = new Map<Feature, FeatureHooks>();
  private byPlan = new WeakMap<Plan, FeatureHooks[]>();
  private readonly lists = new WeakSet<readonly Feature[]>();
  private readonly getEngine: () => Engine;
  private readonly onCreated: () => void;

  constructor(getEngine: () => Engine, onCreated: () => void) {
    this.getEngine = getEngine;
    this.onCreated = onCreated;
  }

  add(features: readonly Feature[]): void {
    if (this.lists.has(features)) return;
    this.lists.add(features);
    const all = new Set([...this.known, ...features]);
    for (const feature of all) for (const required of feature.requires ?? []) all.add(required);
    this.known = inOrder(all);
    for (const feature of this.known) if (!feature.isUsedBy && !feature.isNeededBy) this.create(feature);
    this.refresh();
  }

  delete(feature: Feature): void {
    this.getEngine().disposables.stop(this.hooks.get(feature));
    this.hooks.delete(feature);
    this.known = this.known.filter((other) => other !== feature);
    this.refresh();
  }

  of(plan: Plan): readonly FeatureHooks[] {
    return this.byPlan.get(plan) ?? this.attach(plan);
  }

  createNeededBy(mounts: readonly Mount[]): void {
    const countBefore = this.hooks.size;
    for (const feature of this.known)
      if (this.isUnneeded(feature) && feature.isNeededBy!(mounts, this.getEngine())) this.create(feature);
    if (this.hooks.size > countBefore) this.refresh();
  }

  private isUnneeded(feature: Feature): boolean {
    return !!feature.isNeededBy && !this.hooks.has(feature);
  }

  private attach(plan: Plan): FeatureHooks[] {
    const countBefore = this.hooks.size;
    const hooks: FeatureHooks[] = [];
    for (const feature of this.known)
      if (!this.isUnneeded(feature) && (feature.isUsedBy?.(plan) ?? true)) hooks.push(this.create(feature));
    if (this.hooks.size > countBefore) this.refresh();
    this.byPlan.set(plan, hooks);
    return hooks;
  }

  private create(feature: Feature): FeatureHooks {
    if (!this.hooks.has(feature)) this.hooks.set(feature, feature.create?.(this.getEngine()) ?? {});
    return this.hooks.get(feature)!;
  }

  private refresh(): void {
    this.active = this.known.flatMap((feature) => this.hooks.get(feature) ?? []);
    this.parsers = this.known.flatMap(({ parse }) => parse ?? []);
    this.byPlan = new WeakMap();
    this.onCreated();
  }
}
