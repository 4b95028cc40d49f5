import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { spawn as spawnInTerminal } from '@lydell/node-pty';
import { systemChromium } from '@yurtle-kanban/testing';
import { type Browser, type BrowserContext, chromium } from 'playwright-core';
import { generateBoard } from './generate.ts';
import { type Figures, median, ours } from './measure.ts';

interface Tool {
  cwd: string;
  terminal: { name: string; command: string[] };
  server: { name: string; command: string[] };
  /** Runs in every nth round only. */
  every: number;
}

const PATIENCE_MS = 600_000;
/** Both tools show IDs of this form on their cards, and nowhere before them. */
const CARD_ID = /(FEAT|BUG|TASK)-\d+/i;
/** Runs in the page. Playwright's own waits look too seldom, and the page's policy forbids them to evaluate text. */
const PAINTED_CARD = `new Promise((resolve, reject) => {
  const look = () => (${CARD_ID}.test(document.body?.textContent ?? '') ? setTimeout(resolve) : requestAnimationFrame(look));
  requestAnimationFrame(look);
  setTimeout(() => reject(new Error('The page showed no card')), ${PATIENCE_MS});
})`;
const LOOPBACK = '127.0.0.1';

/** How long each client takes to show its first cards, beside those of Backlog.md if `peer` is its program. */
export async function measureClients(
  folder: string,
  size: number,
  peer: string | undefined,
  rounds: number,
): Promise<Figures> {
  const tools: Tool[] = [
    {
      cwd: join(folder, 'ours'),
      terminal: { name: 'tui', command: ours('tui') },
      server: { name: 'serve', command: ours('serve') },
      every: 1,
    },
  ];
  generateBoard(join(folder, 'ours'), size);
  if (peer) {
    generateBoard(join(folder, 'peer'), size, 'backlog-md');
    tools.push({
      cwd: join(folder, 'peer'),
      terminal: { name: 'Backlog.md board', command: [peer, 'board'] },
      server: { name: 'Backlog.md browser', command: [peer, 'browser', '--no-open', '--non-interactive'] },
      every: 3,
    });
  }
  const launch = systemChromium();
  const browser = launch && (await chromium.launch(launch));
  const times = new Map<string, number[]>();
  try {
    // The round before the first warms the caches.
    for (let round = -1; round < rounds; round++) {
      const note = (name: string, ms: number): unknown =>
        round >= 0 && times.set(name, [...(times.get(name) ?? []), ms]);
      for (const { cwd, terminal, server } of tools.filter(({ every }) => round < 0 || round % every === 0)) {
        note(`${terminal.name}, first frame`, await firstFrame(terminal.command, cwd));
        if (!browser) continue;
        const { fromStart, onReload } = await firstCards(browser, server.command, cwd);
        note(`${server.name}, first cards`, fromStart);
        note(`${server.name}, first cards on reload`, onReload);
      }
    }
  } finally {
    await browser?.close();
  }
  return new Map([...times].map(([name, taken]) => [name, { ms: median(taken), mb: Number.NaN }]));
}

function firstFrame([program = '', ...args]: string[], cwd: string): Promise<number> {
  const { CI: _, ...env } = process.env;
  const started = performance.now();
  const child = spawnInTerminal(program, args, { cwd, env, name: 'xterm-256color', cols: 120, rows: 40 });
  const deadline = setTimeout(() => stopGroup(child.pid), PATIENCE_MS);
  let output = '';
  let ms: number | undefined;
  child.onData((data) => {
    output += data;
    if (ms !== undefined || !CARD_ID.test(output)) return;
    ms = performance.now() - started;
    stopGroup(child.pid);
  });
  return new Promise((resolve, reject) =>
    child.onExit(() => {
      clearTimeout(deadline);
      if (ms === undefined) reject(new Error(`${program} ${args.join(' ')} showed no card:\n${output}`));
      else resolve(ms);
    }),
  );
}

async function firstCards(
  browser: Browser,
  [program = '', ...args]: string[],
  cwd: string,
): Promise<{ fromStart: number; onReload: number }> {
  const port = await freePort();
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  const open = await newTab(context, port);
  const started = performance.now();
  const server = spawn(program, [...args, '--port', String(port)], {
    cwd,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exited = once(server, 'exit');
  try {
    // Trying the port instead would hang Backlog.md, which first listens there to see if it is free.
    await new Promise<void>((resolve, reject) => {
      server.stdout.on('data', (printed) => String(printed).includes(`:${port}`) && resolve());
      server.on('exit', () => reject(new Error(`${program} ${args.join(' ')} printed no address`)));
    });
    const fromStart = (await open()) - started;
    const reopen = await newTab(context, port);
    const reopened = performance.now();
    return { fromStart, onReload: (await reopen()) - reopened };
  } finally {
    await context.close();
    if (server.pid && server.exitCode === null) stopGroup(server.pid);
    await exited;
  }
}

/** Gives the function that opens the page in it, closes it again, and answers with the time of the first cards. */
async function newTab(context: BrowserContext, port: number): Promise<() => Promise<number>> {
  const page = await context.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  return async () => {
    await page.goto(`http://${LOOPBACK}:${port}/`, { waitUntil: 'commit' });
    await page.evaluate(PAINTED_CARD);
    const shownAt = performance.now();
    await page.close();
    return shownAt;
  };
}

/** Backlog.md's program starts another, which has to stop too. Our compiled code is saved only on an orderly end. */
function stopGroup(leader: number): void {
  process.kill(-leader, 'SIGTERM');
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
