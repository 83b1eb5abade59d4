import { expect, onTestFinished, test, vi } from 'vitest';
import { providedSave, provideSave } from '../../../src/source-edit/save.js';
import { computed } from '../../../src/values/computed.js';
import { connectSave } from '../../../src/vite/save/client.js';

test('a value that is not data is refused by name, and nothing is sent', async () => {
  const send = vi.fn();
  connectSave({ send, on() {} });
  onTestFinished(() => provideSave(undefined));
  const x = computed(() => 1);
  const result = await providedSave()!({
    location: 'app.tsx:1',
    element: {} as Element,
    before: { timeline: { from: { opacity: 0, x: [x, 'ease'] } } },
    after: { timeline: { from: { opacity: 0.5, x } } },
  });
  expect(result).toEqual({ ok: false, reason: expect.stringMatching(/^"from → x" .* not data/) });
  expect(send).not.toHaveBeenCalled();
});
