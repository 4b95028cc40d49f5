import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];
/** Chromium would otherwise imitate one, which is slow. */
const NO_GPU = ['--disable-gpu', '--disable-software-rasterizer'];
/** This list replaces Playwright's, so it repeats the features that reach for the network or disturb a test. */
const UNWANTED_FEATURES = [
  'AimEnabled,HttpsUpgrades,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints',
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsFirstBalancedModeAutoEnable,PaintHolding',
  // For each window, Chromium starts processes that draw its own toolbar or wait as spares. They cost more than our page.
  'InitialWebUI,PreloadTopChromeWebUI,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,WebUIOmniboxPopup,WebUIReloadButton',
  'RenderDocument,SpareRendererForSitePerProcess',
];
const MISSING = 'Chromium is not on the PATH, and CHROMIUM_PATH is not set';

/** How Playwright starts the system's Chromium. Without one, undefined and a note, unless REQUIRE_SYSTEM_TOOLS is 1. */
export function systemChromium(): { executablePath: string; args: string[] } | undefined {
  const { CHROMIUM_PATH, PATH = '', REQUIRE_SYSTEM_TOOLS } = process.env;
  const places = PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = CHROMIUM_PATH ?? places.find((path) => existsSync(path));
  if (executablePath)
    return { executablePath, args: [...OFFLINE, ...NO_GPU, `--disable-features=${UNWANTED_FEATURES}`] };
  if (REQUIRE_SYSTEM_TOOLS === '1') throw new Error(MISSING);
  process.stderr.write(`Skipping browser tests: ${MISSING}\n`);
  return undefined;
}
