import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe', 'msedge.exe'];
/** Windows and macOS keep their browsers off the PATH. */
const USUAL_PLACES = [
  join(process.env.ProgramFiles ?? '', 'Google/Chrome/Application/chrome.exe'),
  join(process.env['ProgramFiles(x86)'] ?? '', 'Microsoft/Edge/Application/msedge.exe'),
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
];

const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)));

export const chromiumPath: string | undefined = (
  process.env.BETAPROOF_BROWSER ? [process.env.BETAPROOF_BROWSER] : [...onPath, ...USUAL_PLACES]
).find((file) => existsSync(file));

export const HOW_TO_GET_ONE =
  'Install Chromium or Chrome (on Debian: apt-get install chromium), or set BETAPROOF_BROWSER to its program';

/**
 * Even a headless browser draws its address bar's popup, which takes a second for each window and has a process
 * that would count as the page's. The flag takes the place of Playwright's own, so the second line repeats that.
 */
const UNWANTED = [
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,SpareRendererForSitePerProcess',
  'AimEnabled,OptimizationHints,NetworkTimeServiceQuerying,PreconnectToSearch,HttpsUpgrades,MediaRouter,LensOverlay,PaintHolding,DestroyProfileOnBrowserClose,AvoidUnnecessaryBeforeUnloadCheckSync,ThirdPartyStoragePartitioning',
];

/** A headless browser that makes no requests of its own. */
export function launchChromium(): Promise<Browser> {
  if (!chromiumPath) throw new Error(`No browser was found. ${HOW_TO_GET_ONE}.`);
  const flags = `disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync disable-features=${UNWANTED}`;
  return chromium.launch({ executablePath: chromiumPath, args: flags.split(' ').map((flag) => `--${flag}`) });
}
