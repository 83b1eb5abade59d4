/** The address of each picture of the day, in order. */
export const FRAMES: string[] = Object.values(
  import.meta.glob<string>('./day/*.webp', { eager: true, query: '?no-inline', import: 'default' }),
);
