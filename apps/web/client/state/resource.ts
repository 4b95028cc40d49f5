import { useEffect, useState } from 'preact/hooks';
import { type ApiError, request } from './api.ts';
import { onChange } from './live.ts';

export interface Resource<Data> {
  /** The last answer, which stays while a newer one is on its way or has failed. */
  data?: Data;
  error?: ApiError;
}

/** The answer at a path, read again whenever the board changes, and with `everyMs` also at that interval. */
export function useResource<Data>(path: string, everyMs?: number): Resource<Data> {
  const [resource, setResource] = useState<Resource<Data>>({});
  useEffect(() => {
    const abandoned = new AbortController();
    const read = oneAtATime(() =>
      request<Data>(path, { signal: abandoned.signal }).then(
        (data) => setResource({ data }),
        (error: ApiError) => abandoned.signal.aborted || setResource(({ data }) => ({ data, error })),
      ),
    );
    void read();
    const stop = onChange(read);
    const timer = everyMs && setInterval(() => document.hidden || read(), everyMs);
    return () => {
      clearInterval(timer);
      abandoned.abort();
      stop();
    };
  }, [path, everyMs]);
  return resource;
}

/** Calls made while one is running share the next run, so a burst of changes costs two requests. */
function oneAtATime(work: () => Promise<unknown>): () => Promise<void> {
  let last = Promise.resolve();
  let isWaiting = false;
  return () => {
    if (isWaiting) return last;
    isWaiting = true;
    last = last.then(async () => {
      isWaiting = false;
      await work();
    });
    return last;
  };
}
