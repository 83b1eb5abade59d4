import type { SaveResult } from '../../source-edit/save.js';
import { changedSince, writeModule } from './app-file.js';
import { editElement } from './edit-element.js';
import { nameIn, type ServedModule } from './locations.js';
import { isSaveMessage, NOT_DATA } from './protocol.js';
import { Refusal } from './refusal.js';

/**
 * Answers a page's request. Its location is only looked up among the modules that were served, which `served` has
 * by name, and is never used as a path.
 */
export function save(message: unknown, served: Map<string, ServedModule>, root: string): SaveResult {
  try {
    if (!isSaveMessage(message)) throw new Refusal(NOT_DATA);
    const module = served.get(nameIn(message.location));
    if (!module)
      throw new Refusal(
        'The element is in no module that this server has served. Copy your edits, and reload.',
      );
    const element = module.elements.get(message.location);
    if (!element) throw changedSince(module.name);
    writeModule(module, root, editElement(element, message.changes, module));
    return { ok: true, file: module.name };
  } catch (error) {
    return { ok: false, reason: error instanceof Refusal ? error.message : `Nothing was saved: ${error}.` };
  }
}
