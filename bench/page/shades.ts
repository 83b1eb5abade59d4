/** Shorter runs of one shade are the blurred edges of cards. */
const SHORTEST_RUN = 6;

/**
 * The shades of grey down one line of a base64 PNG, at `across` (0 to 1) of its width.
 * Scrolling alone moves the shades; only a change of opacity makes a new one.
 */
export async function shadesIn(png: string, across: number): Promise<number[]> {
  const image = new Image();
  image.src = `data:image/png;base64,${png}`;
  await image.decode();
  const context = new OffscreenCanvas(1, image.height).getContext('2d')!;
  context.drawImage(image, -Math.round(image.width * across), 0);
  const reds = context.getImageData(0, 0, 1, image.height).data.filter((_, index) => index % 4 === 0);
  const shades = new Set<number>();
  let run = 0;
  reds.forEach((red, y) => {
    run = red === reds[y - 1] ? run + 1 : 1;
    if (run === SHORTEST_RUN) shades.add(red);
  });
  return [...shades];
}
