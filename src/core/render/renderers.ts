import { chunkAt } from '../progress/keys.js';
import { ElementRenderer, type EndOfFrameWork } from './element-renderer.js';
import type { KeyframePlayer } from './keyframe-player.js';
import { findRelease } from './release.js';
import { stacked } from './stack.js';
import { Transitions } from './transitions.js';

/** The renderer of each element that has one, and what ends a frame for all of them. */
export class Renderers implements EndOfFrameWork {
  readonly transitions = new Transitions();
  readonly atRest = new Set<ElementRenderer>();
  private readonly byElement = new Map<Element, ElementRenderer>();
  /** The step of the page that scrolling has come to, and whether it was in that step a frame ago too. */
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

  /** Letting go costs the browser a layout, so while scrolling goes on it is done once in each chunk. */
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
    const found = [...this.atRest].map((renderer) => ({
      renderer,
      release:
        renderer.own &&
        !renderer.isOwnOutdated &&
        renderer.isShown &&
        renderer.isAtRest() &&
        findRelease(renderer, renderer.own),
    }));
    this.atRest.clear();
    for (const { renderer, release } of found) if (release) renderer.releaseStyles(release);
    this.transitions.skip();
  }

  private replace(element: Element, players: KeyframePlayer[]): ElementRenderer | undefined {
    const before = this.on(element);
    if (before) {
      before.stop();
      this.atRest.delete(before);
    }
    if (!players.length) return void this.byElement.delete(element);
    const renderer = new ElementRenderer(element, stacked(players), this);
    this.byElement.set(element, renderer);
    return renderer;
  }
}
