import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { rolldown } from 'rolldown';
import { afterAll, expect, test } from 'vitest';
import { root } from '../../../scripts/run.mjs';

// Under node_modules, so that Node finds the engines as it does for an installed package.
mkdirSync(join(root, 'node_modules/.cache'), { recursive: true });
const folder = mkdtempSync(join(root, 'node_modules/.cache/animators-'));
afterAll(() => rmSync(folder, { recursive: true }));

const cases = ['gsap', 'rekapi', 'anime'].flatMap(
  (name) =>
    [
      [name, 'esm', 'mjs'],
      [name, 'cjs', 'cjs'],
    ] as const,
);

// Vitest's module loader is more forgiving than Node's, so each runs in a process of its own.
test.each(cases)(
  '%s loads and draws in plain Node as %s, and lets the process end',
  async (name, format, extension) => {
    const dir = join(folder, name + format);
    const bundle = await rolldown({
      input: join(root, `animators/${name}/index.ts`),
      external: ['gsap', 'rekapi', 'animejs'],
      platform: 'neutral',
    });
    await bundle.write({
      dir,
      format,
      preserveModules: true,
      preserveModulesRoot: root,
      entryFileNames: `[name].${extension}`,
    });
    await bundle.close();

    const script = `
    import(require('node:url').pathToFileURL(process.argv[1])).then((module) => {
      const instance = module.${name}Animator.instance();
      const actor = instance.addActor({ context: { style: { setProperty: console.log } } });
      actor.keyframe(0, { width: 0 }, { width: 'linear' });
      actor.keyframe(10, { width: 100 }, { width: 'easeInQuad' });
      instance.update(5);
      console.log(typeof self, typeof window, process.getActiveResourcesInfo().includes('Timeout'));
    });`;
    const entry = join(dir, `animators/${name}/index.${extension}`);
    const output = execFileSync(process.execPath, ['-e', script, entry], {
      encoding: 'utf8',
      env: { ...process.env, FORCE_COLOR: '0' },
      timeout: 20_000,
    });
    expect(output).toBe('width 25px\nundefined undefined false\n');
  },
);
