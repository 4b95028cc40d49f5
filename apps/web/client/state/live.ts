import { signal } from '@preact/signals';
import { needsKey } from './access.ts';

const RETRY_MS = 5000;

export const isConnected = signal(true);

const readers = new Set<() => Promise<void>>();

/** Has `read` called after each change to the board. Gives the function that ends this. */
export function onChange(read: () => Promise<void>): () => void {
  readers.add(read);
  return () => void readers.delete(read);
}

export async function refresh(): Promise<void> {
  await Promise.all([...readers].map((read) => read()));
}

/** Only a visible tab listens: a browser allows six connections to a server, across all of its tabs. */
export function followChanges(): void {
  let source: EventSource | undefined;
  const connect = (): void => {
    source?.close();
    if (document.hidden) return;
    source = new EventSource('/api/events');
    source.addEventListener('change', refresh);
    source.addEventListener('ready', () => {
      isConnected.value = true;
      void refresh();
    });
    source.addEventListener('error', () => {
      isConnected.value = false;
      // A browser gives up on a stream that is refused. A read finds out why, and a busy server may take it later.
      if (source?.readyState !== EventSource.CLOSED) return;
      void refresh().then(() => needsKey.value || setTimeout(connect, RETRY_MS));
    });
  };
  document.addEventListener('visibilitychange', connect);
  connect();
}
