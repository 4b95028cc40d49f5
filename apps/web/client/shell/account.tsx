import type { JSX } from 'preact';
import type { KeyJson } from '../../src/contract.ts';
import { Avatar } from '../parts/marks.tsx';
import { type ApiError, send } from '../state/api.ts';
import { useProject } from '../state/project.ts';
import { showToast } from '../state/toasts.ts';

const ABILITIES: Record<KeyJson['scope'], string> = {
  read: 'This key can look, and change nothing.',
  write: 'This key can make and change items, but not delete them or change the columns.',
  delete: 'This key can make, change and delete items, but not change the columns.',
  admin: 'This key can change items and columns.',
};

/** Who is signed in, and what their key can do. */
export function Account(): JSX.Element | null {
  const { key } = useProject();
  if (!key) return null;
  const limits = [key.board && `on the board ${key.board}`, key.prefix && `whose ID starts with ${key.prefix}`];
  const signOut = (): unknown =>
    send('DELETE', '/api/session', {}).then(
      () => location.reload(),
      ({ message }: ApiError) => showToast({ tone: 'error', title: 'You are still signed in', detail: message }),
    );
  return (
    <>
      <button type="button" class="button quiet" popovertarget="account" aria-label={`Signed in as ${key.name}`}>
        <Avatar name={key.name} />
        <span class="wide-only">{key.name}</span>
      </button>
      <section id="account" class="sync-details account" popover="auto" aria-label="Your key">
        <h2>Signed in as {key.name}</h2>
        <p>
          {ABILITIES[key.scope]} {limits.some(Boolean) && `It sees only the items ${limits.filter(Boolean).join(' ')}.`}
        </p>
        <button type="button" class="button" onClick={signOut}>
          Sign out
        </button>
      </section>
    </>
  );
}
