import type { JSX } from 'preact';

interface Props {
  name: string;
  /** Each is a link to another view. */
  links: readonly { text: string; address: string; isCurrent: boolean }[];
}

export function Segments({ name, links }: Props): JSX.Element {
  return (
    <nav class="segments" aria-label={name}>
      {links.map(({ text, address, isCurrent }) => (
        <a key={text} href={address} aria-current={isCurrent || undefined}>
          {text}
        </a>
      ))}
    </nav>
  );
}
