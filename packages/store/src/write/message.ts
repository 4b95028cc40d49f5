import type { Config } from '@yurtle-kanban/board';
import type { CommitMessage } from '@yurtle-kanban/git';

/** The longest line that Conventional Commits' usual rules allow. */
const LONGEST_LINE = 100;

/** An operation's message in the shape of `commit.subject`. A message that the user gave stays as it is. */
export function commitMessage({ commit }: Pick<Config, 'commit'>, own: string, given?: string): CommitMessage {
  const { subject } = commit;
  if (given !== undefined || subject === null) return { message: given ?? own };
  const [first = '', ...body] = own.split('\n');
  const shape = (text: string): string => subject.replaceAll('{message}', () => text);
  const plain = shape(first.replace(/^\p{Lu}/u, (letter) => letter.toLowerCase()).replace(/[.\s]+$/, ''));
  return { message: [shape(first), ...body].join('\n'), plainMessage: [plain, ...body].map(shortened).join('\n') };
}

function shortened(line: string): string {
  return line.length <= LONGEST_LINE ? line : `${line.slice(0, LONGEST_LINE - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

/** A further line for a hint, if a hook's words are about the commit's message. */
export function adviceOnMessage(refusal: string): string {
  const isAboutMessage = /commit-msg|commitlint|conventional|commit message/i.test(refusal);
  return isAboutMessage
    ? '\nTo shape messages, set commit.subject in the config, such as "chore(board): {message}".'
    : '';
}
