import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ApiError } from '../state/api.ts';
import { submitOnControlEnter } from './keys.ts';
import { Problem } from './problem.tsx';

interface Props {
  /** The text of its button. */
  action: string;
  isReady: boolean;
  onSubmit(): Promise<void>;
  onCancel?(): void;
  children: ComponentChildren;
}

/** Submits once at a time, and shows a refusal beside what was typed. */
export function Form({ action, isReady, onSubmit, onCancel, children }: Props): JSX.Element {
  const [isBusy, setBusy] = useState(false);
  const [error, setError] = useState<ApiError>();
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (isBusy || !isReady) return;
    setBusy(true);
    setError(undefined);
    await onSubmit().catch(setError);
    setBusy(false);
  };
  return (
    <form class="form" onSubmit={submit} onKeyDown={submitOnControlEnter}>
      {children}
      {error && <Problem error={error} />}
      <div class="form-actions">
        {onCancel && (
          <button type="button" class="button" onClick={onCancel}>
            Discard
          </button>
        )}
        <button type="submit" class="button primary" disabled={isBusy || !isReady}>
          {action}
        </button>
      </div>
    </form>
  );
}
