// Production React has no act(), which the testing library looks for as it loads. This one renders at once too.
import React from 'react';
import { flushSync } from 'react-dom';

const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

function act(work: () => any) {
  const result = flushSync(work);
  // What an async callback sets later is rendered by React's scheduler, in a task of its own.
  if (typeof result?.then === 'function') return result.then((value) => nextTask().then(() => value));
}

Object.assign(React, { act });
