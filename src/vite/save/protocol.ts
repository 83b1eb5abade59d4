import { isData, isPlainObject, type DataEdit } from '../../source-edit/data.js';
import type { SaveResult } from '../../source-edit/save.js';

// What the page and the development server send each other through Vite's channel.

export const SAVE_EVENT = 'spark-scroll:save';
export const SAVED_EVENT = 'spark-scroll:saved';

export const SAVED_PROPS = ['timeline', 'spark'] as const;

export interface PropChange {
  prop: (typeof SAVED_PROPS)[number];
  /** The `dataKey` of the value that the page had before the edits. */
  before: string;
  edits: DataEdit[];
}

export interface SaveMessage {
  /** Comes back with the answer. */
  id: number;
  location: string;
  changes: PropChange[];
}

export interface SavedMessage {
  id: unknown;
  result: SaveResult;
}

export const NOT_DATA = 'Only data can be saved: text, numbers, booleans, arrays and plain objects.';

function isEdit(edit: unknown): boolean {
  if (!isPlainObject(edit) || !Array.isArray(edit.path) || !isData(edit.path)) return false;
  if (!edit.path.every((name) => typeof name === 'string')) return false;
  if (edit.kind === 'set' || edit.kind === 'add') return isData(edit.value);
  return edit.kind === 'remove' || (edit.kind === 'rename' && typeof edit.to === 'string');
}

const isChange = (change: unknown): change is PropChange =>
  isPlainObject(change) &&
  SAVED_PROPS.some((prop) => prop === change.prop) &&
  typeof change.before === 'string' &&
  Array.isArray(change.edits) &&
  change.edits.every(isEdit);

export const isSaveMessage = (message: unknown): message is SaveMessage =>
  isPlainObject(message) &&
  typeof message.location === 'string' &&
  Array.isArray(message.changes) &&
  message.changes.every(isChange) &&
  new Set(message.changes.map(({ prop }) => prop)).size === message.changes.length;
