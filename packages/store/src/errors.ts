import { type ErrorCode, KanbanError } from '@yurtle-kanban/board';
import { GitError, type GitErrorCode } from '@yurtle-kanban/git/locate';
import { IdError } from '@yurtle-kanban/ids';
import { isWindows } from '@yurtle-kanban/system';
import { YurtleError } from '@yurtle-kanban/yurtle/text';

const GIT_CODES: Partial<Record<GitErrorCode, ErrorCode>> = {
  unreachable: 'unreachable',
  busy: 'busy',
  locked: 'busy',
  declined: 'declined',
  no_remote: 'invalid_config',
};

const NO_REMOTE =
  "Set sync.remote in the config to the team's remote, and give it that name here: git remote add, or git remote rename.";

const SYSTEM_FAULTS: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the system allows no file that large',
  EROFS: 'the file system is read-only',
  EACCES: 'permission is denied',
  EPERM: isWindows() ? 'another program has it open, or permission is denied' : 'permission is denied',
  EBUSY: 'another program has it open',
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a file stands where a folder should be',
  EEXIST: 'a file stands where a folder should be',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
};

/** Whether the operating system refused something. With `codes`, whether it was for one of those reasons. */
export function isSystemError(error: unknown, ...codes: string[]): error is NodeJS.ErrnoException {
  const { syscall, code = '' } = (error ?? {}) as NodeJS.ErrnoException;
  return syscall !== undefined && (codes.length === 0 || codes.includes(code));
}

export function describeSystemError({ code = '', message }: NodeJS.ErrnoException): string {
  return SYSTEM_FAULTS[code] ?? message;
}

/** An expected failure of any layer, as a KanbanError. Undefined for anything else, which is a bug. */
export function asKanbanError(cause: unknown): KanbanError | undefined {
  if (cause instanceof KanbanError) return cause;
  if (cause instanceof GitError) {
    const hint = cause.code === 'no_remote' ? NO_REMOTE : undefined;
    return new KanbanError(GIT_CODES[cause.code] ?? 'git_failed', cause.message, { hint, cause });
  }
  if (cause instanceof IdError) return new KanbanError(cause.code, cause.message, { hint: cause.hint, cause });
  if (cause instanceof YurtleError) return new KanbanError('unreadable', cause.message, { cause });
  if (!isSystemError(cause)) return undefined;
  return new KanbanError('io_failed', `Cannot use ${cause.path ?? 'a file'}: ${describeSystemError(cause)}`, { cause });
}

/** Runs work whose expected failures must all reach the caller as KanbanErrors. */
export async function withKanbanErrors<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw asKanbanError(error) ?? error;
  }
}
