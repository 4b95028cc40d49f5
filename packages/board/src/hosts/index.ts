// The programs that run coding agents. `prime` loads this, so what `agents install` needs of them is elsewhere.

export const HOST_NAMES = ['claude', 'codex', 'cursor', 'gemini', 'vscode', 'opencode'] as const;

export type HostName = (typeof HOST_NAMES)[number];

/** What a hook prints to put a text into a new context. */
export function hookAnswer(host: HostName, text: string): string {
  if (host === 'opencode') return text;
  if (host === 'cursor') return JSON.stringify({ additional_context: text });
  return JSON.stringify({ hookSpecificOutput: { hookEventName: 'SessionStart', additionalContext: text } });
}
