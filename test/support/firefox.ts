import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const NAMES = ['firefox-esr', 'firefox'];

/** Added to Puppeteer's own, which already turn off updates, reports and safe browsing. */
const NO_BACKGROUND_NETWORKING = {
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.trr.mode': 5,
  // With no proxy and no names, whatever is left has nowhere to go. The tests use 127.0.0.1.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
};

/** The stock Firefox over WebDriver BiDi, with a fresh profile. Playwright sends commands that the ESR lacks. */
export function launchFirefox() {
  const folders = process.env.PATH.split(delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = (process.env.FIREFOX ? [process.env.FIREFOX] : candidates).find(
    existsSync,
  );
  if (!executablePath)
    throw new Error('Install Firefox (firefox-esr on Debian), or set FIREFOX to its path.');
  return puppeteer.launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: NO_BACKGROUND_NETWORKING,
    timeout: 120_000,
  });
}
