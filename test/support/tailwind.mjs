import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

const ID = 'virtual:tailwind';
const CLASSES = [
  ...['relative', 'left-1/2', 'h-40', 'w-80', '-translate-x-1/2', 'transition'],
  ...['hover:scale-105', 'hover:opacity-50', 'aria-expanded:scale-105', 'aria-expanded:opacity-50'],
];

/** @returns {Promise<string>} */
async function compileVersion3() {
  const { default: postcss } = await import('postcss');
  const { default: tailwind } = await import('tailwindcss3');
  const plugin = tailwind({ content: [{ raw: CLASSES.join(' ') }] });
  const { css } = await postcss([plugin]).process('@tailwind base; @tailwind utilities;', {
    from: undefined,
  });
  return css;
}

/** @returns {Promise<string>} */
async function compileVersion4() {
  const { compile } = await import('tailwindcss4');
  const source = await readFile(createRequire(import.meta.url).resolve('tailwindcss4/index.css'), 'utf8');
  return (await compile(source)).build(CLASSES);
}

/**
 * Gives browser tests the module `virtual:tailwind`: some classes, and what each major version compiles them to.
 * @returns {import('vite').Plugin}
 */
export const tailwindSheets = () => ({
  name: 'tailwind-sheets',
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  async load(id) {
    if (id !== `\0${ID}`) return;
    const members = {
      classes: CLASSES.join(' '),
      version3: await compileVersion3(),
      version4: await compileVersion4(),
    };
    return `export const { classes, version3, version4 } = ${JSON.stringify(members)};`;
  },
});
