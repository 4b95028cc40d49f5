// How many questions in plain language get the right answer.
// The folder has `board/`, and a README.md with a table of questions and their right answers.
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { type Answer, KanbanService } from '@yurtle-kanban/core';

const ID = /\b[A-Z]+-\d+\b/g;

const [path, agent, time] = process.argv.slice(2);
if (path && agent && time) await score(resolve(process.env.INIT_CWD ?? '.', path), agent, new Date(time));
else {
  console.error('usage: questions FOLDER ASKER YYYY-MM-DDThh:mm');
  process.exitCode = 2;
}

async function score(folder: string, agent: string, now: Date): Promise<void> {
  const lines = readFileSync(join(folder, 'README.md'), 'utf8').split('\n');
  const cases = lines
    .filter((line) => line.startsWith('|'))
    .slice(2)
    .map((line) =>
      line
        .split('|')
        .slice(1)
        .map((cell) => cell.trim()),
    );
  // A read writes a cache, and the folder may be read-only.
  const copy = mkdtempSync(join(tmpdir(), 'questions-'));
  try {
    cpSync(join(folder, 'board'), copy, { recursive: true });
    const service = await KanbanService.open(copy, { agent, clock: () => now });
    const tally = { right: 0, admitted: 0, wrong: 0 };
    for (const [question = '', label = ''] of cases) {
      const answer = await service.search.ask(question, { top: 1000 });
      const admits = answer.kind !== 'saved' && answer.unread.length > 0;
      const verdict = isRight(answer, label) ? 'right' : admits ? 'admitted' : 'wrong';
      tally[verdict]++;
      if (verdict !== 'right' || admits)
        console.log(`${verdict}: ${question}\n  wanted ${label}\n  got    ${linesOf(answer).join('; ')}`);
    }
    console.log(
      `Of ${cases.length}: ${tally.right} right, ${tally.admitted} admitted, ${tally.wrong} wrong in silence`,
    );
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

/** A label is IDs, a number, or rows such as `ana 2, nobody 1`. What stands in brackets is a remark, and an ID there may be given or not. */
function isRight(answer: Answer, label: string): boolean {
  const wanted = label.replace(/\s*\(.*?\)/g, '');
  const ids: string[] = wanted.match(ID) ?? [];
  const lines = linesOf(answer);
  if (answer.kind !== 'items') {
    if (ids.length > 0) return areSame(lines.join(' ').match(ID) ?? [], ids);
    const rows = wanted.split(', ');
    return rows.length === lines.length && rows.every((row) => lines.some((line) => ` ${line} `.includes(` ${row} `)));
  }
  const count = /^(?:the )?(\d+)\b/.exec(wanted)?.[1];
  if (count) return answer.total === Number(count);
  if (/^all .* but /.test(wanted)) return lines.length > 0 && !ids.some((id) => lines.includes(id));
  const priority = /, then .* of (\w+) priority$/.exec(wanted)?.[1];
  if (!priority)
    return (
      ids.length > 0 &&
      areSame(
        lines.filter((id) => ids.includes(id) || !label.includes(id)),
        ids,
      )
    );
  const rest = answer.hits.slice(ids.length).map(({ item }) => item);
  return (
    areSame(lines.slice(0, ids.length), ids) &&
    rest.length > 0 &&
    rest.every((item) => item.priority === priority && !item.finished)
  );
}

function linesOf(answer: Answer): string[] {
  if (answer.kind === 'saved') return [`the saved query ${answer.name}`];
  if (answer.kind === 'items') return answer.hits.filter(({ score }) => score !== 0).map(({ item }) => item.id);
  return answer.rows.map((row) =>
    Object.values(row)
      .map((value) => value ?? 'nobody')
      .join(' '),
  );
}

function areSame(given: readonly string[], wanted: readonly string[]): boolean {
  return given.every((id) => wanted.includes(id)) && wanted.every((id) => given.includes(id));
}
