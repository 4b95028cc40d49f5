import { type ApiError, itemPath, write } from './api.ts';
import { announcement, showToast } from './toasts.ts';

const FORCEABLE = ['refused', 'wip_limit'];

/** Asks for a move, and says why if it is refused. */
export async function moveItem(id: string, status: string, force = false): Promise<void> {
  try {
    announcement.value = (await write('POST', `${itemPath(id)}/move`, { status, force })).message;
  } catch (error) {
    const { code, message, hint } = error as ApiError;
    const canForce = !force && FORCEABLE.includes(code);
    const action = canForce ? { label: 'Move anyway', run: () => moveItem(id, status, true) } : undefined;
    showToast({
      tone: 'error',
      title: `${id} was not moved`,
      detail: `${message.replace(/\.$/, '')}. ${hint}`,
      action,
    });
  }
}
