import { useLayoutEffect, useState } from 'preact/hooks';
import { type ApiError, request } from './api.ts';
import { onChange } from './live.ts';

export interface Resource<Data> {
  /** The last answer, which stays while a newer one is on its way or has failed. */
  data?: Data;
  error?: ApiError;
}

let early: { path: string; answer: Promise<unknown> } | undefined;

/** Asks before the page is drawn. The first `useResource` of that path takes the answer. */
export function askEarly(path: string): void {
  early = { path, answer: request(path) };
  early.answer.catch(() => undefined);
}

function ask<Data>(path: string, signal: AbortSignal): Promise<Data> {
  if (early?.path !== path) return request(path, { signal });
  const { answer } = early;
  early = undefined;
  return answer as Promise<Data>;
}

/** The answer at a path, read again whenever the board changes, and with `everyMs` also at that interval. */
export function useResource<Data>(path: string, everyMs?: number): Resource<Data> {
  const [resource, setResource] = useState<Resource<Data>>({});
  useLayoutEffect(() => {
    const abandoned = new AbortController();
    const read = oneAtATime(() =>
      ask<Data>(path, abandoned.signal).then(
        (data) => abandoned.signal.aborted || setResource({ data }),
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
