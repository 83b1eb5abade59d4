import type { Target } from '../binding/item.js';
import { chunkAt } from '../progress/keys.js';
import type { ElementRenderer, EndOfFrameWork } from './element-renderer.js';
import type { KeyframePlayer } from './keyframe-player.js';
import type { Release } from './release.js';
import { Transitions } from './transitions.js';

/** Makes what draws. An app that has only hooks, which draw nothing, never imports one. */
export interface RendererFactory {
  createPlayer(target: Target): KeyframePlayer;
  createRenderer(element: Element, players: KeyframePlayer[], endOfFrame: EndOfFrameWork): ElementRenderer;
}

/** The renderer of each element that has one, and what ends a frame for all of them. */
export class Renderers implements EndOfFrameWork {
  readonly transitions = new Transitions();
  readonly atRest = new Set<ElementRenderer>();
  /** The `rendering` feature sets it, before anything is drawn. */
  factory!: RendererFactory;
  private readonly byElement = new Map<Element, ElementRenderer>();
  /** The chunk of the page that scrolling has come to, and whether it was in that chunk a frame ago too. */
  private scrolledChunk: number | undefined;
  private isWithinChunk = false;

  on(element: Element): ElementRenderer | undefined {
    return this.byElement.get(element);
  }

  all(): ElementRenderer[] {
    return [...this.byElement.values()];
  }

  /** Gives a player's element a renderer that has it. A new renderer has yet to read the element's own styles. */
  include(player: KeyframePlayer): ElementRenderer {
    const { element } = player.target;
    const before = this.on(element);
    if (before?.players.includes(player)) return before;
    return this.replace(element, [...(before?.players ?? []), player])!;
  }

  /** Takes a player off its element. Returns the new renderer of the others there, if there are any. */
  exclude(player: KeyframePlayer): ElementRenderer | undefined {
    const { element } = player.target;
    const players = this.on(element)?.players;
    if (!players?.includes(player)) return;
    const rest = this.replace(
      element,
      players.filter((other) => other !== player),
    );
    player.forget();
    return rest;
  }

  /** Releasing styles costs the browser a layout, so while scrolling goes on it is done once in each chunk. */
  noteScrolling(position: number): void {
    this.isWithinChunk = chunkAt(position) === this.scrolledChunk;
    this.scrolledChunk = chunkAt(position);
  }

  noteStill(): void {
    this.isWithinChunk = false;
    this.scrolledChunk = undefined;
  }

  /** Ends a frame's drawing: no transition delays it, and what has come to rest is released. */
  finish(mayRelease: boolean): void {
    this.transitions.skip();
    if (this.isWithinChunk || !mayRelease || !this.atRest.size) return;
    // All are read before any is written, so that the browser works out styles once.
    const releases = new Map<ElementRenderer, Release | undefined>();
    for (const renderer of this.atRest) releases.set(renderer, renderer.findRelease());
    this.atRest.clear();
    for (const [renderer, release] of releases) if (release) renderer.releaseStyles(release);
    this.transitions.skip();
  }

  private replace(element: Element, players: KeyframePlayer[]): ElementRenderer | undefined {
    const before = this.on(element);
    if (before) {
      before.stop();
      this.atRest.delete(before);
    }
    if (!players.length) return void this.byElement.delete(element);
    const renderer = this.factory.createRenderer(element, players, this);
    this.byElement.set(element, renderer);
    return renderer;
  }
}
