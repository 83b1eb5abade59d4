import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { expect } from 'vitest';
import { expectPicture, type withChromium } from '../package/support/page.js';

export const scriptsIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js'))
    .map((name) => join(folder, name));

/** Whether any script of a build has the compiler, which is told by one of its messages. */
export const hasCompiler = (folder: string) =>
  scriptsIn(folder).some((file) => readFileSync(file, 'utf8').includes('cannot go into a style sheet'));

/** Puts a module that Save may write to in a site. Git ignores the copy. */
export const addTunedModule = (file: string) =>
  copyFileSync(join(import.meta.dirname, 'tuned-template.tsx'), file);

/** Sets the opacity of the first keyframe in the inspector, and presses Save. Gives the panel's answer. */
export async function saveOpacity(page: Page, opacity: string) {
  const field = page.getByRole('textbox', { name: 'opacity', exact: true });
  await field.fill(opacity);
  await field.press('Enter');
  await page.getByRole('button', { name: 'Save' }).click();
  return page.getByRole('status').filter({ hasText: /\.tsx/ });
}

/** For a page that shows the module of `addTunedModule`. */
export async function expectSave(open: ReturnType<typeof withChromium>, url: string, file: string) {
  const source = readFileSync(file, 'utf8');
  // Vite bundles dependencies as it finds them, and then reloads the page.
  const first = await open(url);
  await first.page.getByRole('button', { name: 'Save' }).waitFor({ timeout: 90_000 });
  await first.page.close();

  const { page, complaints } = await open(url);
  await expectPicture(page, { tuned: { opacity: 0.25 } });
  const location = await page.locator('#tuned').getAttribute('data-spark-source');
  let loads = 0;
  page.on('load', () => loads++);

  await saveOpacity(page, '0.5');
  await expect.poll(() => readFileSync(file, 'utf8')).toBe(source.replace('0.25', '0.5'));
  // Fast Refresh brings the new source, and the next save starts from that.
  await expect.poll(() => page.locator('#tuned').getAttribute('data-spark-source')).not.toBe(location);
  await saveOpacity(page, '0.75');
  await expect.poll(() => readFileSync(file, 'utf8')).toBe(source.replace('0.25', '0.75'));
  await expectPicture(page, { tuned: { opacity: 0.75 } });
  expect({ loads, complaints }).toEqual({ loads: 0, complaints: [] });
}
