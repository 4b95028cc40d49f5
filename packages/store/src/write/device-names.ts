import { type Board, KanbanError } from '@yurtle-kanban/board';
import type { Change } from '@yurtle-kanban/board/operations';
import { isDeviceName } from '@yurtle-kanban/system/names';

/** One such file stops every checkout on Windows, so no system makes it. Those that are there already stay usable. */
export function refuseDeviceNames({ snapshot }: Board, { files }: Change<unknown>): void {
  for (const { path, content } of files) {
    const parts = path.split('/');
    const at = parts.findLastIndex(isDeviceName);
    if (at < 0 || !content) continue;
    const isThere =
      at === parts.length - 1 ? snapshot.read(path) : snapshot.list(`${parts.slice(0, at + 1).join('/')}/`)[0];
    if (isThere) continue;
    throw new KanbanError(
      'invalid_input',
      `Windows could not check out ${path}, since ${parts[at]} names a device there`,
      {
        hint: 'Choose another name or ID.',
      },
    );
  }
}
