import type { HostName } from '../hosts/index.ts';
import { opencodePlugin } from './opencode-plugin.ts';
import { jsonHooks, jsonServer, type Part, tomlServer } from './parts.ts';

export interface Host {
  /** What a project that uses it has. A folder ends in `/`. */
  signs: readonly string[];
  /** Its folder in the home of someone who uses it. */
  home?: string;
  instructions: string;
  skills: string;
  /** Its server first. */
  parts: readonly [Part, ...Part[]];
  /** What is left for the user to do. */
  advice?: string;
}

export const CLAUDE_SKILLS = '.claude/skills/';
const SHARED_SKILLS = '.agents/skills/';
const SECONDS = 30;
const CLAUDE_EVENTS = { primes: 'SessionStart', records: ['Stop', 'UserPromptSubmit', 'PostToolUse'] };
const CLAUDE_TOOLS = 'Read|Write|Edit|MultiEdit|NotebookEdit|Bash|PowerShell';

const group = (command: string, timeout = SECONDS): object => ({ hooks: [{ type: 'command', command, timeout }] });

export const HOSTS: Record<HostName, Host> = {
  claude: {
    signs: ['.claude/', 'CLAUDE.md', '.mcp.json'],
    home: '.claude',
    instructions: 'CLAUDE.md',
    skills: CLAUDE_SKILLS,
    parts: [
      jsonServer(['.mcp.json'], 'mcpServers'),
      jsonHooks('.claude/settings.json', {
        ...CLAUDE_EVENTS,
        entry: (command, event) => ({ ...(event === 'PostToolUse' && { matcher: CLAUDE_TOOLS }), ...group(command) }),
        projectFolder: `\${CLAUDE_PROJECT_DIR}`,
      }),
    ],
  },
  codex: {
    signs: ['.codex/'],
    home: '.codex',
    instructions: 'AGENTS.md',
    skills: SHARED_SKILLS,
    parts: [
      tomlServer('.codex/config.toml'),
      jsonHooks('.codex/hooks.json', { ...CLAUDE_EVENTS, entry: (command) => group(command) }),
    ],
    advice: 'In Codex, trust this project and approve its hooks in /hooks',
  },
  cursor: {
    signs: ['.cursor/', '.cursorrules'],
    home: '.cursor',
    instructions: 'AGENTS.md',
    skills: SHARED_SKILLS,
    parts: [
      jsonServer(['.cursor/mcp.json'], 'mcpServers'),
      jsonHooks('.cursor/hooks.json', {
        primes: 'sessionStart',
        records: ['afterAgentResponse', 'postToolUse', 'afterShellExecution', 'afterFileEdit'],
        entry: (command) => ({ command }),
        header: { version: 1 },
      }),
    ],
  },
  gemini: {
    signs: ['.gemini/', 'GEMINI.md'],
    home: '.gemini',
    instructions: 'GEMINI.md',
    skills: SHARED_SKILLS,
    parts: [
      jsonServer(['.gemini/settings.json'], 'mcpServers'),
      jsonHooks('.gemini/settings.json', {
        primes: 'SessionStart',
        records: ['AfterAgent', 'BeforeAgent', 'AfterTool'],
        entry: (command) => group(command, SECONDS * 1000),
      }),
    ],
  },
  vscode: {
    signs: ['.vscode/', '.github/copilot-instructions.md'],
    instructions: '.github/copilot-instructions.md',
    skills: SHARED_SKILLS,
    parts: [
      jsonServer(['.vscode/mcp.json'], 'servers', ([command, ...args]) => ({ type: 'stdio', command, args })),
      jsonHooks('.github/hooks/yurtle-kanban.json', {
        ...CLAUDE_EVENTS,
        entry: (command) => ({ type: 'command', command }),
      }),
    ],
  },
  opencode: {
    signs: ['.opencode/', 'opencode.json', 'opencode.jsonc'],
    home: '.config/opencode',
    instructions: 'AGENTS.md',
    skills: SHARED_SKILLS,
    parts: [
      jsonServer(['opencode.json', 'opencode.jsonc'], 'mcp', (command) => ({ type: 'local', command })),
      opencodePlugin,
    ],
  },
};
