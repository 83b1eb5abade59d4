import { afterEach, beforeEach, vi } from 'vitest';

let now = 0;
let lastId = 0;
const requests = new Map<number, () => void>();

/** Puts the frame clock in the test's hands, for every test of the file. */
export function driveClock() {
  beforeEach(() => {
    now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => now);
    vi.stubGlobal('requestAnimationFrame', (run: () => void) => (requests.set(++lastId, run), lastId));
    vi.stubGlobal('cancelAnimationFrame', (id: number) => requests.delete(id));
  });
  afterEach(() => {
    tick(1e6);
    tick(1e6);
    const left = requests.size;
    vi.unstubAllGlobals();
    vi.restoreAllMocks();
    if (left) throw new Error('The test left the clock running.');
  });
}

/** Lets time pass with no frame, as it does in a hidden tab. */
export function pass(ms: number) {
  now += ms;
}

/** Lets time pass, then draws one frame. */
export function tick(ms: number) {
  pass(ms);
  const due = [...requests.values()];
  requests.clear();
  due.forEach((run) => run());
}

export const framesRequested = () => requests.size;
