import { providedSave, SOURCE_ATTRIBUTE, type SaveResult } from '../source-edit/save.js';
import type { Subject, Written } from './seam.js';

export const canSave = (): boolean => !!providedSave();

/** Has the development server write the edits into the source. They end when it sends the new props. */
export async function save(subject: Subject, after: Written): Promise<SaveResult> {
  const { element, kind } = subject;
  // A hook's element is its target, which may have a timeline of its own.
  const isComponent = kind === 'engine' || kind === 'css';
  const location = (isComponent && element.getAttribute(SOURCE_ATTRIBUTE)) || undefined;
  try {
    return await providedSave()!({ location, element, before: subject.given(), after });
  } catch (error) {
    return { ok: false, reason: error instanceof Error ? error.message : 'The development server failed.' };
  }
}
