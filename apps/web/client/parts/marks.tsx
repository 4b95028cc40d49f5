import {
  BookOpen,
  Bug,
  CircleDot,
  FileText,
  FlaskConical,
  Layers,
  Lightbulb,
  type LucideIcon,
  Ruler,
  Sparkles,
  SquareCheck,
  Target,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { label } from './words.ts';

const TYPE_ICONS: [LucideIcon, string, string[]][] = [
  [Sparkles, 'violet', ['feature', 'expedition']],
  [Bug, 'red', ['bug', 'hazard']],
  [Layers, 'amber', ['epic', 'voyage']],
  [SquareCheck, 'blue', ['task', 'chore']],
  [Lightbulb, 'amber', ['idea', 'signal']],
  [FileText, 'blue', ['paper', 'spec', 'rfc', 'adr']],
  [BookOpen, 'grey', ['literature']],
  [Target, 'violet', ['hypothesis']],
  [FlaskConical, 'green', ['experiment', 'spike']],
  [Ruler, 'grey', ['measure']],
];

const STATUS_SHAPES: Record<string, JSX.Element> = {
  in_progress: <path d="M8 4a4 4 0 0 1 0 8z" fill="currentColor" stroke="none" />,
  review: <path d="M8 4a4 4 0 1 1-4 4h4z" fill="currentColor" stroke="none" />,
  done: <path d="m5.3 8.2 1.9 1.9 3.5-3.9" />,
  blocked: <path d="M5.3 8h5.4" />,
};

const BARS_OF: Record<string, number> = { high: 3, low: 1 };
const AVATAR_TONES = ['blue', 'green', 'amber', 'violet', 'red', 'teal'];

export function TypeMark({ type }: { type: string }): JSX.Element {
  const [Icon = CircleDot, tone = 'grey'] = TYPE_ICONS.find(([, , types]) => types.includes(type)) ?? [];
  return (
    <span class={`mark tone-${tone}`} role="img" aria-label={label(type)} title={label(type)}>
      <Icon size={14} />
    </span>
  );
}

/** `isNamed` is for one that does not stand beside the status's name. */
export function StatusMark({ status, isNamed }: { status: string | null; isNamed?: boolean }): JSX.Element {
  return (
    <svg
      class={`mark status-mark status-${status}`}
      viewBox="0 0 16 16"
      width="15"
      height="15"
      role="img"
      aria-hidden={!isNamed}
    >
      <title>{isNamed && label(status ?? '')}</title>
      <circle cx="8" cy="8" r="6.4" />
      {status && STATUS_SHAPES[status]}
    </svg>
  );
}

export function PriorityMark({ priority }: { priority: string | null }): JSX.Element {
  const name = priority?.toLowerCase() ?? 'no';
  const bars = priority ? (BARS_OF[name] ?? 2) : 0;
  return (
    <svg class={`mark priority-mark priority-${name}`} viewBox="0 0 16 16" width="14" height="14" role="img">
      <title>{`${label(name)} priority`}</title>
      {name === 'critical' ? (
        <path d="M4 1h8a3 3 0 0 1 3 3v8a3 3 0 0 1-3 3H4a3 3 0 0 1-3-3V4a3 3 0 0 1 3-3m3 3v5h2V4zm0 6.3v2h2v-2z" />
      ) : (
        [0, 1, 2].map((bar) => (
          <rect
            key={bar}
            x={1.5 + bar * 5}
            y={9 - bar * 3.5}
            width="3"
            height={5 + bar * 3.5}
            rx="1"
            opacity={bar < bars ? 1 : 0.25}
          />
        ))
      )}
    </svg>
  );
}

export function Avatar({ name }: { name: string }): JSX.Element {
  const words = name.match(/[\p{L}\p{N}]+/gu) ?? ['?'];
  const [first = [], second] = words.map((word) => [...word]);
  const initials = second ? [first[0], second[0]?.toUpperCase()] : first.slice(0, 2);
  const hash = [...name.toLowerCase()].reduce((sum, letter) => (sum * 37 + letter.charCodeAt(0)) % 9973, 0);
  return (
    <span class={`avatar tone-${AVATAR_TONES[hash % AVATAR_TONES.length]}`} role="img" aria-label={name} title={name}>
      {initials.join('')}
    </span>
  );
}
