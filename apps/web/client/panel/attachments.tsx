import { Paperclip } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { WriteAnswer } from '../../src/contract.ts';
import { change } from '../state/change.ts';
import { showToast } from '../state/toasts.ts';

export type Attached = WriteAnswer & { link: string };

interface Props {
  id: string;
  onAttached(answer: Attached): void;
}

/** The server would hang up on a much larger one before it could say why. */
const MOST_BYTES = 10 * 2 ** 20;

/** A button to choose files. While it is shown, a file that is pasted or dropped is attached too. */
export function AttachButton({ id, onAttached }: Props): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const [underWay, setUnderWay] = useState(0);
  const latest = useRef(onAttached);
  latest.current = onAttached;
  const attachAll = async (files: readonly File[]): Promise<void> => {
    setUnderWay((count) => count + 1);
    for (const file of files) {
      const answer = await attach(id, file);
      if (answer) latest.current(answer);
    }
    setUnderWay((count) => count - 1);
  };
  const isDragged = useGivenFiles(attachAll);
  return (
    <>
      {underWay > 0 && <span class="muted">Attaching…</span>}
      <button type="button" class="icon-button" title="Attach a file" onClick={() => picker.current?.click()}>
        <Paperclip size={15} />
      </button>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          void attachAll([...(currentTarget.files ?? [])]);
          currentTarget.value = '';
        }}
      />
      {isDragged && <p class="drop-note">Drop to attach to {id}</p>}
    </>
  );
}

/** Hands over the files that are pasted or dropped anywhere on the page, and says whether one is held over it. */
export function useGivenFiles(take: (files: File[]) => unknown): boolean {
  const [isDragged, setDragged] = useState(false);
  const latest = useRef(take);
  latest.current = take;
  useLayoutEffect(() => {
    const ended = new AbortController();
    const options = { signal: ended.signal };
    const receive = (event: Event, data: DataTransfer | null): void => {
      setDragged(false);
      if (!data?.files.length) return;
      event.preventDefault();
      latest.current([...data.files]);
    };
    const onPaste = (event: ClipboardEvent): void => {
      // Spreadsheets copy a picture of the cells along with their text.
      const isText = event.clipboardData?.types.includes('text/plain');
      if (!(isText && document.activeElement?.matches('input, textarea'))) receive(event, event.clipboardData);
    };
    const onDragOver = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragged(true);
    };
    addEventListener('paste', onPaste, options);
    addEventListener('dragover', onDragOver, options);
    addEventListener('dragleave', (event) => event.relatedTarget || setDragged(false), options);
    addEventListener('drop', (event) => receive(event, event.dataTransfer), options);
    return () => ended.abort();
  }, []);
  return isDragged;
}

async function attach(id: string, file: File): Promise<Attached | undefined> {
  const failure = `${file.name} was not attached`;
  const refuse = (detail: string): undefined => void showToast({ tone: 'error', title: failure, detail });
  if (file.size > MOST_BYTES) return refuse('It is larger than 10 MiB. Keep it elsewhere, and link to it.');
  const content = await base64Of(file);
  if (content === undefined) return refuse('It cannot be read. Is it a folder?');
  const options = { failure, success: `Attached ${file.name} to ${id}` };
  return (await change('attach', { id, name: file.name, content }, options)) as Attached | undefined;
}

function base64Of(file: File): Promise<string | undefined> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(';base64,')[1] ?? '');
    reader.onerror = () => resolve(undefined);
    reader.readAsDataURL(file);
  });
}
