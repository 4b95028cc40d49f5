// The page of a share link. A secret is decrypted here, with the key that follows # in the address.
import type { SharedJson } from '../src/contract.ts';

const main = document.querySelector('main') as HTMLElement;
const form = main.querySelector('form') as HTMLFormElement;
const button = form.querySelector('button') as HTMLButtonElement;
const problem = main.querySelector('[role=alert]') as HTMLElement;

button.disabled = false;
form.addEventListener('submit', async (event) => {
  event.preventDefault();
  button.disabled = true;
  problem.textContent = '';
  await open().catch((error: Error) => {
    problem.textContent = error.message;
  });
  button.disabled = false;
});

async function open(): Promise<void> {
  // A link that was cut short is found out before it costs a read.
  const decrypt = form.dataset.kind === 'secret' ? await decrypterFor(location.hash.slice(1)) : undefined;
  const response = await fetch(location.pathname, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(Object.fromEntries(new FormData(form))),
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(`${answer.error}. ${answer.hint ?? ''}`);
  const shared = answer as SharedJson;
  if ('html' in shared) showPage(shared.html);
  else showSecret(shared.name, (await decrypt?.(shared.sealed)) ?? '');
  if (shared.reads_left !== 0) return;
  main.append(element('p', { className: 'muted', textContent: 'This link is now used up. Keep what you need.' }));
  history.replaceState(null, '', location.pathname);
}

async function decrypterFor(key: string): Promise<(sealed: string) => Promise<string>> {
  const { armor, Decrypter } = await import('age-encryption');
  const decrypter = new Decrypter();
  try {
    decrypter.addIdentity(key);
  } catch {
    throw new Error('The end of this link is missing or damaged. Copy all of it, with the part after #.');
  }
  return (sealed) => decrypter.decrypt(armor.decode(sealed), 'text');
}

/** The server has sanitised it. */
function showPage(html: string): void {
  main.innerHTML = html;
  document.title = main.querySelector('h1')?.textContent ?? document.title;
  for (const link of main.querySelectorAll<HTMLAnchorElement>('a[href]:not([href^="#"])')) {
    // The project's files are not shared, and leaving the page would cost another read.
    if (link.origin === location.origin) link.removeAttribute('href');
    else Object.assign(link, { target: '_blank', rel: 'noopener noreferrer' });
  }
}

function showSecret(name: string, value: string): void {
  const copy = element('button', { className: 'button primary', textContent: 'Copy' });
  copy.addEventListener('click', async () => {
    await navigator.clipboard.writeText(value);
    copy.textContent = 'Copied';
  });
  main.replaceChildren(element('h1', { textContent: name }), element('pre', { textContent: value }), copy);
}

function element(tag: string, properties: Partial<HTMLElement>): HTMLElement {
  return Object.assign(document.createElement(tag), properties);
}
