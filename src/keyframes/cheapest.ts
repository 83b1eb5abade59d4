/** Of the centre and the keys, the position whose picture costs least. Of equals, the nearest to the centre. */
export const cheapest = (centre: number, keys: number[], cost: (position: number) => number): number =>
  keys
    .filter(isFinite)
    .sort((a, b) => Math.abs(a - centre) - Math.abs(b - centre))
    .reduce((best, position) => (cost(position) < cost(best) ? position : best), centre);
