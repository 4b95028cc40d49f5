import { join } from 'node:path';
import { configFile, type Files, makeRepository, systemChromium } from '@yurtle-kanban/testing';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished } from 'vitest';
import type { ServerOptions } from '../src/index.ts';
import { serveFolder } from './serve.ts';

const launchOptions = systemChromium();

/** `npm test` builds it first. */
const assets = join(import.meta.dirname, '../../../dist/web');

let browser: Browser;

/** Starts Chromium for the tests of one file, which are skipped without it. */
export function useBrowser() {
  beforeAll(async () => {
    if (launchOptions) browser = await chromium.launch(launchOptions);
  });
  beforeEach(({ skip }) => skip(!launchOptions, 'no Chromium'));
  afterAll(() => browser?.close());
}

interface VisitOptions {
  path?: string;
  server?: ServerOptions;
  context?: BrowserContextOptions;
}

/** Opens a board. The test fails if the page throws, breaks its security policy or asks another host for anything. */
export async function visit(board: Files | string, { path = '/', server, context }: VisitOptions = {}) {
  const folder = typeof board === 'string' ? board : makeRepository({ ...configFile(), ...board });
  const served = await serveFolder(folder, { ...server, assets });
  const page = await browser.newPage({ viewport: { width: 1400, height: 800 }, ...context });
  page.setDefaultTimeout(60_000);
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
  page.on('request', (request) => request.url().startsWith(served.address('/')) || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(served.address(path));
  return { ...served, page };
}

export function card(page: Page, id: string, column?: string) {
  const within = column ? page.getByRole('region', { name: column, exact: true }) : page.locator('.board');
  return within.getByRole('link').filter({ has: page.getByText(id, { exact: true }) });
}

/** Asks again until the matcher passes. */
export function soon(read: () => unknown) {
  return expect.poll(read, { timeout: 90_000 });
}
