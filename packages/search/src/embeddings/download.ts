import { hash } from 'node:crypto';
import type { Progress } from './embed-corpus.ts';
import { ModelError, reasonOf } from './model-error.ts';

export type Fetch = (url: string | URL, init?: RequestInit) => Promise<Response>;

/** A file of the hub, whole and checked against the SHA-256 that the hub announces for large files. */
export async function download(url: string, onProgress?: Progress, send: Fetch = fetch): Promise<Buffer> {
  try {
    // The checksum is on the hub's own answer, which redirects to where the bytes are.
    const first = await send(url, { redirect: 'manual' });
    const location = first.headers.get('location');
    const bytes = await readAll(location ? await send(new URL(location, url)) : first, onProgress);
    const announced = first.headers.get('x-linked-etag')?.match(/\b[0-9a-f]{64}\b/)?.[0];
    if (announced && announced !== hash('sha256', bytes)) throw new Error('it does not match its checksum');
    return bytes;
  } catch (error) {
    const { origin, pathname } = new URL(url);
    throw new ModelError(
      `Cannot download ${origin}${pathname}: ${reasonOf(error)}. ` +
        'Try again, name a mirror in HF_ENDPOINT, or copy the model here and run `model use DIR`',
    );
  }
}

async function readAll(response: Response, onProgress?: Progress): Promise<Buffer> {
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  const total = Number(response.headers.get('content-length'));
  const chunks: Uint8Array[] = [];
  let received = 0;
  for await (const chunk of response.body) {
    chunks.push(chunk);
    received += chunk.length;
    if (received <= total) onProgress?.(received, total);
  }
  if (received === 0) throw new Error('it is empty');
  return Buffer.concat(chunks);
}
