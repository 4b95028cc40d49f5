import { CircleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import type { ApiError } from '../state/api.ts';

export function Problem({ error }: { error: ApiError }): JSX.Element {
  return (
    <div class="callout tone-red" role="alert">
      <CircleAlert size={16} />
      <div>
        <strong>{error.message}</strong>
        {error.hint && <p>{error.hint}</p>}
      </div>
    </div>
  );
}
