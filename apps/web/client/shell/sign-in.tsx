import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Form } from '../parts/form.tsx';
import { takeFocus } from '../parts/keep-focus.ts';
import { type ApiError, send } from '../state/api.ts';

export function SignIn(): JSX.Element {
  const [token, setToken] = useState('');
  const signIn = async (): Promise<void> => {
    await send('POST', '/api/session', { token }).catch((error: ApiError) => {
      // That hint is for programs.
      throw needsHeader(error) ? Object.assign(error, { hint: '' }) : error;
    });
    // Nothing that the last key saw stays in the page.
    location.reload();
  };
  return (
    <main class="sign-in">
      <img src="/assets/icon.svg" alt="" width="36" height="36" />
      <h1>Sign in to the board</h1>
      <p>Paste the token of your key. Whoever runs this server can make you one.</p>
      <Form action="Sign in" isReady={token.trim() !== ''} onSubmit={signIn}>
        <input
          type="password"
          aria-label="Token"
          placeholder="yk_…"
          autocomplete="current-password"
          ref={takeFocus}
          value={token}
          onInput={(event) => setToken(event.currentTarget.value)}
        />
      </Form>
    </main>
  );
}

function needsHeader({ hint }: ApiError): boolean {
  return hint.includes('Authorization');
}
