import { existsSync } from 'node:fs';
import { chromium } from 'playwright';
import { run } from './run.mjs';
import { canInstallDebianPackages, installDebianPackages, onPath } from './system.mjs';

/** @returns {string | undefined} */
function findChromium() {
  const setting = process.env.CHROME_BIN;
  if (setting && !existsSync(setting))
    throw new Error(`CHROME_BIN is "${setting}", but there is no such file.`);
  const installed = [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    chromium.executablePath(),
  ];
  return (
    setting ||
    onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome') ||
    installed.find((file) => existsSync(file))
  );
}

/**
 * Playwright's launch options for the Chrome or Chromium on this machine. Installs one if there is none.
 * @returns {{ executablePath: string, args: string[] }}
 */
export function chromiumOptions() {
  if (!findChromium()) {
    console.log('No Chrome or Chromium in CHROME_BIN or on PATH, so one will be installed.');
    if (canInstallDebianPackages()) installDebianPackages('chromium');
    else run('npx', ['playwright', 'install', 'chromium']);
  }
  const executablePath = findChromium();
  if (!executablePath)
    throw new Error('Could not install Chromium. Install it and set CHROME_BIN to its path.');
  return {
    executablePath,
    args: ['--disable-quic', '--disable-background-networking', '--disable-component-update'],
  };
}
