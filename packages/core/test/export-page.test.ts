import { pathToFileURL } from 'node:url';
import { configFile, itemFile, makeFolder, systemChromium } from '@yurtle-kanban/testing';
import axe from 'axe-core';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { KanbanService } from '../src/index.ts';

const launchOptions = systemChromium();
const footnote = (text) => `Noted[^1]\n\n[^1]: ${text}`;

describe.skipIf(!launchOptions)('the HTML export in a browser', () => {
  let browser: Browser;
  let url: string;

  beforeAll(async () => {
    const body = `- [x] Crème first\n\n<img src=x onerror="document.title='run'"> ![](pixel.png)\n\n\`\`\`\n${'wide '.repeat(80)}\n\`\`\``;
    const { exchange } = await KanbanService.open(
      makeFolder({
        ...configFile(),
        ...itemFile('TASK-1', { assignee: 'sam', priority: 'critical', title: 'x'.repeat(200) }, body),
        ...itemFile('TASK-2', { status: 'ready', priority: 'high', tags: '[sam]', related: '[TASK-1]' }),
        ...itemFile('TASK-3', {}, footnote('Third')),
        ...itemFile(
          'TASK-4',
          {},
          `${footnote('Fourth')}\n\n## Comments\n\n### sam (2026-01-02 10:00)\n\n${footnote('Said')}`,
        ),
      }),
    );
    url = pathToFileURL((await exchange.exportTo('board.html', 'html')).file).href;
    browser = await chromium.launch(launchOptions);
  });

  afterAll(() => browser?.close());

  async function open(options) {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(120_000);
    await page.goto(url);
    return page;
  }

  test('filters by text, person and tag, and closes an item on Escape', async () => {
    const page = await open();
    const shownFor = async (text) => {
      await page.getByLabel('Filter items').fill(text);
      return page.locator('.card:visible').evaluateAll((cards) => cards.map((card) => card.hash));
    };
    expect(await shownFor('creme')).toEqual(['#TASK-1']);
    expect(await shownFor('@sam')).toEqual(['#TASK-1']);
    expect(await shownFor('#sam')).toEqual(['#TASK-2']);
    await page.locator('.card:visible').press('Enter');
    await page.locator('.panel:visible').waitFor();
    await page.keyboard.press('Escape');
    await page.locator('.card:focus').waitFor();
    expect(await page.locator('.panel:visible').count()).toBe(0);
    expect(await page.title()).toBe('Software Board');
  });

  test('fits a phone, and follows links between items without scripts', async () => {
    const page = await open({ javaScriptEnabled: false, viewport: { width: 360, height: 700 } });
    expect(await page.getByLabel('Filter items').isVisible()).toBe(false);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await page.locator('.card[href="#TASK-2"]').click();
    await page.locator('.panel:visible').getByRole('link', { name: 'TASK-1' }).click();
    expect(await page.locator('#TASK-1:visible').innerText()).toMatch(/Linked from\s+TASK-2[\s\S]*<img src=x/);
  });

  test("a footnote's link leads to its own text, and leaves the item open", async () => {
    const page = await open();
    await page.locator('.card[href="#TASK-4"]').click();
    for (const [index, text] of ['Fourth', 'Said'].entries()) {
      await page.locator('#TASK-4 [data-footnote-ref]').nth(index).click();
      expect(await page.locator('#TASK-4:visible :target').innerText()).toContain(text);
    }
    await page.keyboard.press('Escape');
    await page.locator('.card[href="#TASK-4"]:focus').waitFor();
  });

  test.each(['light', 'dark'])('has no serious accessibility finding when %s', async (colorScheme) => {
    const page = await open({ colorScheme });
    await page.evaluate(axe.source);
    for (const fragment of ['', '#TASK-1']) {
      const { violations } = await page.evaluate((hash) => {
        location.hash = hash;
        return window.axe.run();
      }, fragment);
      expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
    }
  });
});
