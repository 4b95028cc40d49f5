import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { configFile, git, makeClone } from '@yurtle-kanban/testing';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { BUILT, kill, killsOr, startNode } from './killing.ts';
import { makeTeam, ready } from './setup.ts';

const KILLS = killsOr(4);
const AGENTS = ['ada', 'ben', 'cy'];
const PRIZES = Array.from({ length: KILLS + 1 }, (_, n) => `TASK-${101 + n}`);
const NO_WIP_LIMIT = configFile('software', '  wip_limits: { in_progress: 100000 }\n');
const FOREVER = 600_000;

/** A clone that serves with keys. `url` is that of its newest process. */
async function makeServer(remote: string, onTestFinished) {
  const folder = makeClone(remote);
  const tokens = {};
  for (const name of AGENTS) tokens[name] = (await ykJson(folder, 'keys', 'create', name, '--scope', 'write')).token;
  const args = [fileURLToPath(new URL('cli.js', BUILT)), 'serve', '--auth', '--push', '--port', '0'];
  const server = {
    tokens,
    url: undefined,
    child: undefined,
    acknowledged: 0,
    async start() {
      const { child, nextLine } = startNode(folder, args, onTestFinished);
      Object.assign(server, { child, url: /http\S+/.exec(await nextLine())[0], acknowledged: 0 });
    },
  };
  await server.start();
  return server;
}

test.for(['own branch', 'with the code'])(
  `two servers that are killed ${KILLS} times, and a clone: each write lands once, each claim has one winner (%s)`,
  { timeout: 120_000 * KILLS },
  async (layout, { onTestFinished }) => {
    const { ann, remote } = makeTeam(Object.assign(NO_WIP_LIMIT, ...PRIZES.map((id) => ready(id))));
    if (layout === 'own branch') await yk(ann, 'migrate', '--team');
    const servers = [await makeServer(remote, onTestFinished), await makeServer(remote, onTestFinished)];
    const [created, comments, winners] = [[], [], []];
    let [round, lostAnswers] = [0, 0];

    /** Sends one request, under one key, to each server in turn until one of them answers it. */
    const ask = async (agent: string, turn: number, name: string, input: object) => {
      const server = servers[turn % 2];
      const body = JSON.stringify(input);
      const headers = {
        Authorization: `Bearer ${server.tokens[agent]}`,
        'Content-Type': 'application/json',
        'Idempotency-Key': `${name} ${body}`,
      };
      const answer =
        server.url &&
        (await fetch(new URL(`/api/run/${name}`, server.url), { method: 'POST', headers, body })
          .then((response) => response.json())
          .catch(() => void lostAnswers++));
      if (!answer) return sleep(20).then(() => ask(agent, turn + 1, name, input));
      if (answer.success) server.acknowledged++;
      return answer;
    };
    const throughServer = (agent: string, index: number) => {
      let turn = index;
      return {
        create: (title) => ask(agent, turn++, 'create', { type: 'bug', title }),
        comment: (text) => ask(agent, turn++, 'comment', { id: 'TASK-001', text }),
        claim: (id) => ask(agent, turn++, 'claim', { id }),
      };
    };
    const direct = async (...args) =>
      JSON.parse((await run(ann, [...args, '--push', '--agent', 'ann', '--json'])).stdout);
    const fromClone = {
      create: (title) => direct('create', 'bug', title),
      comment: (text) => direct('comment', 'TASK-001', text),
      claim: (id) => direct('claim', id),
    };
    const work = async (agent: string, { create, comment, claim }) => {
      for (let count = 0, tried = -1; tried < KILLS; count++) {
        // A clone that never rests wins nearly every race, and the servers would seldom be at work when they are killed.
        if (agent === 'ann') await vi.waitUntil(() => tried < round, FOREVER);
        const mark = `${agent} ${count}`;
        if (tried < round) {
          tried = round;
          const claimed = await claim(PRIZES[tried]);
          if (claimed.success) winners.push([PRIZES[tried], agent]);
          else expect(claimed.error).toMatch(/held by|assigned to|claimed/);
        }
        const answer = await (count % 2 ? comment(mark) : create(mark));
        expect(answer).toMatchObject({ success: true, recorded: 'pushed' });
        if (count % 2) comments.push([agent, mark]);
        else created.push([answer.item.id, mark]);
      }
    };
    const killServers = async () => {
      for (const ms of fc.sample(fc.noBias(fc.nat(500)), KILLS)) {
        const server = servers[round % 2];
        await vi.waitUntil(() => server.acknowledged > 0, FOREVER);
        await sleep(ms);
        server.url = undefined;
        await kill(server.child, round >> 1, layout);
        await server.start();
        round++;
      }
    };
    const agents = AGENTS.map((agent, index) => work(agent, throughServer(agent, index)));
    await Promise.all([killServers(), work('ann', fromClone), ...agents]);

    const items = await ykJson(makeClone(remote), 'list');
    const pairs = (wanted, key: string) => items.filter(wanted).map((item) => [item.id, item[key]]);
    expect(pairs(({ item_type }) => item_type === 'bug', 'title').sort()).toEqual(created.sort());
    expect(pairs(({ status }) => status === 'in_progress', 'assignee').sort()).toEqual(winners.sort());
    const written = items.find(({ id }) => id === 'TASK-001').comments;
    expect(written.map(({ author, content }) => [author, content]).sort()).toEqual(comments.sort());
    const log = git(remote, 'log', '--format=%s', layout === 'own branch' ? 'kanban' : 'main');
    expect(log.match(/^Claim /gm)).toHaveLength(winners.length);
    expect(lostAnswers).toBeGreaterThan(0);
  },
);
