import puppeteer from 'puppeteer-core';
import { findOrInstall } from '../../scripts/system.mjs';
import { WINDOW } from './provider.mjs';

/** Puppeteer's own profile turns off most background traffic. With no name look-ups, the rest cannot start. */
const OFFLINE = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'dom.push.connection.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'toolkit.telemetry.enabled': false,
};

const findFirefox = () => findOrInstall(['firefox-esr', 'firefox'], 'firefox-esr');

export async function launchFirefox() {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: WINDOW,
    extraPrefsFirefox: OFFLINE,
    timeout: 120_000,
  });
  const page = await browser.newPage();
  return {
    open: (url) => page.goto(url, { timeout: 0 }),
    evaluate: (expression) => page.evaluate(expression),
    screenshot: () => page.screenshot({ encoding: 'base64' }),
    close: () => browser.close(),
  };
}
