import type { Config } from '../config/model.ts';
import type { Setting } from './setting.ts';

export function readCommitSettings(commit: Setting): Config['commit'] {
  commit.warnOfUnknownKeys(['subject', 'auto']);
  const subject = commit.get('subject').text()?.trim() ?? null;
  if (subject !== null && (!subject.includes('{message}') || /\p{Cc}/u.test(subject))) {
    throw commit.get('subject').fault('must be one line that holds {message}, such as "chore(board): {message}"');
  }
  return { subject, auto: !commit.get('auto').isSet || commit.get('auto').flag() };
}
