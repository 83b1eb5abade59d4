import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { findOrInstall, freePort } from '../../scripts/system.mjs';
import { WINDOW } from './provider.mjs';

const findWebKit = () => ({
  driver: findOrInstall(['WebKitWebDriver'], 'webkit2gtk-driver'),
  xvfb: findOrInstall(['Xvfb'], 'xvfb'),
});

/** WebKitGTK has no headless mode, so it gets a display of its own. Xvfb picks the number and prints it. */
async function startDisplay(xvfb) {
  const screen = `${WINDOW.width}x${WINDOW.height}x24`;
  const server = spawn(xvfb, ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', screen], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await Promise.race([once(server.stdout, 'data'), once(server, 'close')]);
  if (!Buffer.isBuffer(number)) throw new Error('Xvfb ended before it had opened a display.');
  return { server, display: `:${String(number).trim()}` };
}

const webDriverAt = (port) => async (method, path, body) => {
  const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKitWebDriver refused ${path}: ${value.error}. ${value.message}`);
  return value;
};

async function untilListening(send) {
  for (let tries = 1; ; tries++) {
    try {
      return await send('GET', '/status');
    } catch (cause) {
      if (tries === 300) throw new Error('WebKitWebDriver did not start.', { cause });
      await sleep(100);
    }
  }
}

/** Xvfb has no GPU, so compositing is done in software, which makes each frame many times slower. */
export async function launchWebKit({ compositing = false } = {}) {
  const programs = findWebKit();
  const { server, display } = await startDisplay(programs.xvfb);
  const port = await freePort();
  const driver = spawn(programs.driver, [`--port=${port}`], {
    env: {
      ...process.env,
      DISPLAY: display,
      GDK_BACKEND: 'x11',
      NO_AT_BRIDGE: '1',
      WEBKIT_DISABLE_COMPOSITING_MODE: compositing ? undefined : '1',
    },
    stdio: 'ignore',
  });
  // The browser is the driver's child. It ends when its display does.
  const stop = () => [driver, server].forEach((child) => child.kill());
  process.once('exit', stop);

  try {
    const send = webDriverAt(port);
    await untilListening(send);
    const { sessionId } = await send('POST', '/session', {
      capabilities: { alwaysMatch: { pageLoadStrategy: 'none' } },
    });
    const session = `/session/${sessionId}`;
    await send('POST', `${session}/window/rect`, WINDOW);
    return {
      open: (url) => send('POST', `${session}/url`, { url }),
      evaluate: (expression) =>
        send('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      screenshot: () => send('GET', `${session}/screenshot`),
      close: () => send('DELETE', session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
