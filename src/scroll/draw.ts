import { property } from '../keyframes/property.js';
import { addKeyframes } from '../timeline/add-keyframes.js';
import { dropOverlay } from './compositor.js';
import type { Item, Player } from './item.js';
import { giveBack, takeOver } from './ledger.js';
import { guard, reportThrow } from './report.js';

/** What reduced motion holds still. The last three are GSAP's. */
const isMovement = (name: string): boolean =>
  /^(transform$|translate|rotat|scale|[xy]-percent|transform-per|motion)/.test(property(name).css);

function revert(item: Item, forGood: boolean): void {
  if (!item.slots) return;
  dropOverlay(item);
  for (const player of [item.player, item.still]) {
    guard(item, 'animator', () => {
      player?.[0].revert?.();
      if (forGood) player?.[1].removeAllKeyframes();
    });
  }
  giveBack(item, forGood);
}

/** Takes an item's styles off until its next draw. */
export const lift = (item: Item): void => revert(item, false);

/** Takes an item's keyframes from its animator, and gives its styles back. */
export const unload = (item: Item): void => revert(item, true);

/** Gives the wanted properties to a player, which is made if there is none yet. */
function fill(item: Item, player?: Player, isWanted?: (name: string) => boolean): Player | undefined {
  // No `guard`, to spare each element a closure at mount.
  try {
    if (!player) {
      const instance = item.config.animator.instance();
      player = [instance, instance.addActor({ context: item.element! })];
    }
    addKeyframes(player[1], item.plan!.frames, item.positions, isWanted);
  } catch (error) {
    reportThrow(item, 'animator', error);
  }
  return player;
}

/** Gives an item's keyframes, at their measured positions, to its animator. */
export function load(item: Item): void {
  unload(item);
  takeOver(item);
  const holds =
    item.reduced &&
    !item.pin &&
    item.plan!.frames.some(({ entries }) => entries.some(({ name }) => isMovement(name)));
  item.player = fill(item, item.player, holds ? (name) => !isMovement(name) : undefined);
  // An instance has one position, so what holds still needs an instance of its own.
  item.still = holds ? fill(item, item.still, isMovement) : undefined;
}

export function draw(item: Item, position: number = item.position): void {
  // No `guard`: this runs for every moving element in every frame, and a closure would double its cost.
  try {
    item.still?.[0].update(item.centre);
    item.player?.[0].update(position);
  } catch (error) {
    reportThrow(item, 'animator', error);
  }
}
