// Import this before the engines: they keep the requestAnimationFrame that they find when they load.
const frame = window.requestAnimationFrame.bind(window);
let count = 0;
for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval']) {
  const original = window[name].bind(window);
  window[name] = (...args) => (count++, original(...args));
}

/** How many frames and timers anything asks for in the five frames after `work`. */
export async function scheduledAfter(work: () => void) {
  work();
  const before = count;
  for (let index = 0; index < 5; index++) await new Promise(frame);
  return count - before;
}
