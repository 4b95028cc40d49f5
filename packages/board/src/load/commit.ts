import type { Config } from '../config/model.ts';
import { COMMIT_KEYS } from './keys.ts';
import type { Setting } from './setting.ts';

export function readCommitSettings(setting: Setting): Config['commit'] {
  setting.warnOfUnknownKeys(COMMIT_KEYS);
  const commit = setting.read(COMMIT_KEYS);
  const subject = commit.subject.text()?.trim() ?? null;
  if (subject !== null && (!subject.includes('{message}') || /\p{Cc}/u.test(subject))) {
    throw commit.subject.fault('must be one line that holds {message}, such as "chore(board): {message}"');
  }
  return { subject, auto: commit.auto.flag(COMMIT_KEYS.auto.default) };
}
