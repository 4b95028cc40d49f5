import { setTimeout as sleep } from 'node:timers/promises';
import { commitAll, git, itemFile, makeClone } from '@yurtle-kanban/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { yk, ykJson } from '../run.ts';
import { BUILT, kill, killsOr, startNode } from './killing.ts';
import { makeTeam } from './setup.ts';

const BODY = 'word '.repeat(16_000).trim();
const BATCH = ['TASK-001', 'TASK-002', 'TASK-003'];

const KINDS = [
  { kind: 'local', recorded: 'committed', options: { push: false } },
  { kind: 'pushed', recorded: 'pushed', options: { push: true } },
  { kind: 'own branch', recorded: 'pushed', options: {}, isOwnBranch: true },
  { kind: 'outbox', recorded: 'pending', options: { push: false }, isOwnBranch: true, syncs: true },
  { kind: 'local batch', recorded: 'committed', options: { push: false }, isBatch: true },
  { kind: 'pushed batch', recorded: 'pushed', options: { push: true }, isBatch: true },
];
const KILLS_OF_EACH = Math.ceil(killsOr(18) / KINDS.length);

/**
 * Loads all that a write needs. On a word from the test it makes the write that must work after the last kill, and
 * reports what the board then holds. From there it writes until it is killed itself, and names each write that is done.
 */
const WRITER = `
  const { once } = await import('node:events');
  const { writeSync } = await import('node:fs');
  const { KanbanService } = await import(${JSON.stringify(new URL('index.js', BUILT))});
  const { options, ids, syncs, round } = JSON.parse(process.argv[1]);
  const service = await KanbanService.open('.', { onWarning() {} });
  const say = (news) => writeSync(1, JSON.stringify(news) + '\\n');
  const write = async (text, more) => {
    const plan = [...ids.map((id) => ({ do: 'comment', id, text })), { do: 'create', type: 'bug', title: text }];
    const [name, input] = ids.length > 1 ? ['apply', { plan }] : ['comment', { id: ids[0], text }];
    const { answer } = await service.run(name, input, { ...options, ...more });
    if (!more) say({ done: text, recorded: answer.recorded });
    if (!more && syncs) await service.run('sync', {});
  };
  await write('trial', { dryRun: true });
  say('loaded');
  await once(process.stdin, 'data');
  const started = Date.now();
  await write(round + '.0');
  const writeMs = Date.now() - started;
  const items = await Promise.all(ids.map((id) => service.getItem(id)));
  say({ writeMs, marks: items.map(({ comments }) => comments.map(({ content }) => content)) });
  await once(process.stdin, 'data');
  for (let count = 1; ; count++) await write(round + '.' + count);
`;

/** Each acknowledged write is there, no write is there twice, and a batch is there in all its places or in none. */
function expectNothingLost(places: string[][], acknowledged: string[]): void {
  const [marks] = places;
  expect(marks).toEqual([...new Set(marks)]);
  expect(acknowledged.filter((mark) => !marks.includes(mark))).toEqual([]);
  for (const other of places) expect(other.toSorted()).toEqual(marks.toSorted());
}

test.concurrent.for(KINDS)(
  `$kind writes that are killed at ${KILLS_OF_EACH} random moments lose nothing, and the next write works`,
  { timeout: 120_000 * KILLS_OF_EACH },
  async ({ kind, recorded, options, isOwnBranch, isBatch, syncs }, { onTestFinished }) => {
    const { ann, remote } = makeTeam(Object.assign({}, ...BATCH.map((id) => itemFile(id, {}, BODY))));
    if (isOwnBranch) await yk(ann, 'migrate', '--team').then(() => commitAll(ann, 'Move the board'));
    const ids = isBatch ? BATCH : BATCH.slice(0, 1);
    const acknowledged: string[] = [];
    const load = async (round: number) => {
      const settings = JSON.stringify({ options, ids, syncs, round });
      const { child, nextLine } = startNode(ann, ['--input-type=module', '-e', WRITER, settings], onTestFinished);
      const nextReport = async () => {
        const news = JSON.parse((await nextLine()) ?? 'null');
        if (!news?.done) return news;
        expect(news.recorded).toBe(recorded);
        acknowledged.push(news.done);
        return nextReport();
      };
      expect(await nextReport()).toBe('loaded');
      return { child, nextReport };
    };
    let writer = await load(0);
    const writeOnce = async (): Promise<number> => {
      writer.child.stdin.write('write');
      const { writeMs, marks } = await writer.nextReport();
      expectNothingLost(marks, acknowledged);
      return writeMs;
    };

    for (const [round, percent] of fc.sample(fc.noBias(fc.nat(110)), KILLS_OF_EACH).entries()) {
      // The next writer loads meanwhile, so that it can write while the killed one's git may still be running.
      const [writeMs, next] = await Promise.all([writeOnce(), load(round + 1)]);
      writer.child.stdin.write('go on');
      // Measured in writes, so that the moments cover a whole one on any machine.
      await sleep((writeMs * percent) / 100);
      await kill(writer.child, round, kind);
      await writer.nextReport();
      writer = next;
    }
    await writeOnce();

    const reader = recorded === 'committed' ? ann : makeClone(remote);
    const items = await Promise.all(ids.map((id) => ykJson(reader, 'show', id)));
    const made = isBatch ? [(await ykJson(reader, 'list', '--type', 'bug')).map(({ title }) => title)] : [];
    expectNothingLost([...items.map(({ comments }) => comments.map(({ content }) => content)), ...made], acknowledged);
    expect(items.every(({ description }) => description === BODY)).toBe(true);
    // An item of a batch that the next write finished is not committed, as that write says.
    expect(git(ann, 'status', '--porcelain', '-uall').replace(/^.. kanban-work\/.*BUG-.*\.md\n?/gm, '')).toBe('');
    if (options.push) expect(git(ann, 'rev-parse', 'HEAD')).toBe(git(remote, 'rev-parse', 'main'));
  },
);
