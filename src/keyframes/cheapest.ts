/** Of the centre and the keys, the position whose picture costs least. Of equals, the nearest to the centre. */
export const cheapest = (centre: number, keys: number[], cost: (position: number) => number): number =>
  [centre, ...keys.filter(isFinite)]
    .sort((a, b) => Math.abs(a - centre) - Math.abs(b - centre))
    .map((position) => ({ position, cost: cost(position) }))
    .reduce((best, next) => (next.cost < best.cost ? next : best)).position;
