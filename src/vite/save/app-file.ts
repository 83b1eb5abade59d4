import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { isAbsolute } from 'node:path';
import { pathFrom, type ServedModule } from './locations.js';
import { Refusal } from './refusal.js';

/** Links are followed first, so that none leads out of the app. */
function realFileOf({ file, name }: ServedModule, root: string): string {
  const real = realpathSync(file);
  const path = pathFrom(realpathSync(root), real);
  if (isAbsolute(path) || path.split('/').some((part) => part === '..' || part === 'node_modules'))
    throw new Refusal(`${name} is outside the app's root.`);
  return real;
}

function isWritable(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    // The superuser passes that check for any file.
    return (statSync(file).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

/** A full disk or a crash leaves the old file whole. */
function replaceFile(file: string, text: string): void {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text);
    const { mode, uid, gid } = statSync(file);
    chmodSync(draft, mode);
    // As in a container, where the server runs as root on a user's files.
    if (process.getuid?.() === 0) chownSync(draft, uid, gid);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

export const changedSince = (name: string): Refusal =>
  new Refusal(`${name} has changed since the page loaded it. Copy your edits, and reload.`);

/** Replaces a module's file, if it still holds what was served. Synchronous, so that two saves cannot interleave. */
export function writeModule(module: ServedModule, root: string, text: string): void {
  const file = realFileOf(module, root);
  const bytes = readFileSync(file);
  if (bytes.toString() !== module.code) throw changedSince(module.name);
  if (!bytes.equals(Buffer.from(module.code))) throw new Refusal(`${module.name} is not valid UTF-8.`);
  if (!isWritable(file)) throw new Refusal(`${module.name} is read-only.`);
  if (text !== module.code) replaceFile(file, text);
}
