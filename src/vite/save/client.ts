import { dataKey } from '../../css/data-key.js';
import { isData } from '../../source-edit/data.js';
import { diffData } from '../../source-edit/diff-data.js';
import { provideSave, type SaveRequest, type SaveResult } from '../../source-edit/save.js';
import {
  isSaveMessage,
  NOT_DATA,
  SAVE_EVENT,
  SAVED_EVENT,
  SAVED_PROPS,
  type PropChange,
  type SavedMessage,
} from './protocol.js';

// This file alone runs in the browser, and only under the development server.

/** What is used of `import.meta.hot`. */
interface Channel {
  send(event: string, data: unknown): void;
  on(event: string, listener: (data: SavedMessage) => void): void;
}

const TIMEOUT = 10_000;

const UNPLACED =
  'Save cannot tell where this is written. It needs a SparkScroll or SparkText tag that is imported from ' +
  'spark-scroll-react or /css, and a `component` has to pass data attributes on. Use Copy.';

const changesIn = ({ before, after }: SaveRequest): PropChange[] =>
  SAVED_PROPS.map((prop) => ({
    prop,
    before: dataKey(before[prop]),
    edits: diffData(before[prop], after[prop]),
  })).filter(({ edits }) => edits.length);

/** Names the value that cannot be saved. */
function notDataIn(changes: PropChange[]): string {
  const edit = changes.flatMap(({ edits }) => edits).find((each) => 'value' in each && !isData(each.value));
  return edit
    ? `"${edit.path.join(' → ')}" would have to be written anew, and is not data. ${NOT_DATA}`
    : NOT_DATA;
}

/** Gives the inspector its Save. */
export function connectSave(channel: Channel): void {
  const waiting = new Map<unknown, (result: SaveResult) => void>();
  let lastId = 0;

  function answer({ id, result }: SavedMessage): void {
    waiting.get(id)?.(result);
    waiting.delete(id);
  }

  channel.on(SAVED_EVENT, answer);
  provideSave(async (request) => {
    if (!request.location) return { ok: false, reason: UNPLACED };
    const id = ++lastId;
    const changes = changesIn(request);
    const message = { id, location: request.location, changes };
    // The server checks too, but JSON would have turned NaN into null by then.
    if (!isSaveMessage(message)) return { ok: false, reason: notDataIn(changes) };
    setTimeout(answer, TIMEOUT, {
      id,
      result: { ok: false, reason: 'The development server has not answered.' },
    });
    return new Promise((resolve) => {
      waiting.set(id, resolve);
      channel.send(SAVE_EVENT, message);
    });
  });
}
