// Draws the film that a recipe scrubs. It is committed, so only this script needs ffmpeg:
// node examples/media/make.mjs
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** @typedef {[number, number, number]} Rgb */

const [WIDTH, HEIGHT, FRAMES, PER_SECOND] = [640, 480, 32, 16];
/** A bar along the bottom is as wide as the film is far on, which lets a test read a picture as a number. */
const BAR_HEIGHT = 12;

/** @type {Record<'dusk' | 'noon' | 'ember' | 'gold' | 'hill' | 'night' | 'cream', Rgb>} */
const COLOURS = {
  dusk: [53, 48, 107],
  noon: [122, 172, 224],
  ember: [232, 72, 28],
  gold: [255, 217, 138],
  hill: [102, 48, 90],
  night: [24, 20, 48],
  cream: [255, 248, 236],
};

/** @type {(from: Rgb, to: Rgb, share: number) => Rgb} */
function mix(from, to, share) {
  const part = Math.min(1, Math.max(0, share));
  return /** @type {Rgb} */ (from.map((value, channel) => value + (Number(to[channel]) - value) * part));
}

/**
 * One pixel of a day that is `ratio` over. Mixing by the distance to an edge in px smooths that edge.
 * @type {(x: number, y: number, ratio: number) => Rgb}
 */
function pixel(x, y, ratio) {
  const { dusk, noon, ember, gold, hill, night, cream } = COLOURS;
  if (y >= HEIGHT - BAR_HEIGHT) return x < ratio * WIDTH ? cream : night;
  const height = Math.sin(ratio * Math.PI);
  const fromSun = Math.hypot(x - 90 - 460 * ratio, y - 300 + 200 * height);
  const sky = mix(mix(dusk, noon, height), mix(ember, gold, height), 52 - fromSun);
  const far = mix(sky, hill, y - 330 - 24 * Math.sin(x / 70));
  return mix(far, night, y - 400 - 18 * Math.cos(x / 110));
}

const pixels = Buffer.alloc(FRAMES * HEIGHT * WIDTH * 3);
for (let frame = 0, at = 0; frame < FRAMES; frame++)
  for (let y = 0; y < HEIGHT; y++)
    for (let x = 0; x < WIDTH; x++, at += 3) pixels.set(pixel(x, y, frame / (FRAMES - 1)), at);

const cwd = fileURLToPath(new URL('../public', import.meta.url));
const INPUT = `-v error -y -f rawvideo -pix_fmt rgb24 -s ${WIDTH}x${HEIGHT} -r ${PER_SECOND} -i -`;

/** @type {(output: string) => unknown} */
const encode = (output) => execFileSync('ffmpeg', `${INPUT} ${output}`.split(' '), { cwd, input: pixels });

// With `-g 1` every frame is a key frame, so a seek decodes just one.
encode('-c:v libvpx-vp9 -pix_fmt yuv420p -g 1 -crf 36 -b:v 0 -bitexact day.webm');
