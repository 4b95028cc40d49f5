interface Topic {
  heading: string;
  commands: readonly string[];
}

/** What the first page of help shows. It has to fit one screen. */
export const FIRST_PAGE = [
  'init',
  'board',
  'list',
  'show',
  'create',
  'move',
  'update',
  'comment',
  'next',
  'claim',
  'query',
  'sync',
  'serve',
];

/** By the word for `help TOPIC`, which must be no command's name. A command that is in none is under setup. */
export const TOPICS = {
  daily: {
    heading: 'Daily work:',
    commands: [
      'board',
      'list',
      'show',
      'next',
      'create',
      'move',
      'update',
      'comment',
      'check',
      'uncheck',
      'tui',
      'serve',
    ],
  },
  changes: { heading: 'Many changes, and mistakes:', commands: ['apply', 'undo', 'reopen', 'edit', 'attach'] },
  planning: {
    heading: 'Planning:',
    commands: [
      'roadmap',
      'rank',
      'epic',
      'voyage',
      'blocked',
      'deps',
      'history',
      'stats',
      'metrics',
      'forecast',
      'timeline',
      'view',
      'criterion',
      'states',
      'archive',
      'restore',
      'remove',
    ],
  },
  questions: { heading: 'Questions:', commands: ['query', 'search', 'similar', 'graph', 'repl', 'model'] },
  teams: {
    heading: 'Teams:',
    commands: [
      'claim',
      'start',
      'release',
      'bounce',
      'control',
      'status',
      'sync',
      'checkout',
      'next-id',
      'renumber',
      'log',
      'diff',
      'merge-driver',
    ],
  },
  server: { heading: 'A server for the team:', commands: ['keys', 'share', 'audit'] },
  research: {
    heading: 'Research:',
    commands: ['idea', 'literature', 'paper', 'measure', 'hypothesis', 'experiment', 'hdd'],
  },
  tools: {
    heading: 'Agents and other tools:',
    commands: ['agents', 'prime', 'work', 'worklog', 'mcp', 'close-from-pr', 'github', 'export', 'import'],
  },
  setup: {
    heading: 'Setup:',
    commands: [
      'init',
      'config',
      'boards',
      'board-add',
      'column',
      'secret',
      'validate',
      'hooks',
      'plugins',
      'doctor',
      'migrate',
      'completion',
    ],
  },
} satisfies Record<string, Topic>;

export type TopicName = keyof typeof TOPICS;

export function isTopic(word: string | undefined): word is TopicName {
  return Object.hasOwn(TOPICS, word ?? '');
}

/** The words of each topic, in the order of help. */
export function byTopic(words: readonly string[]): [TopicName, string[]][] {
  const placed = Object.values(TOPICS).flatMap(({ commands }) => commands);
  const rest = words.filter((word) => !placed.includes(word));
  return Object.entries(TOPICS).map(([name, { commands }]) => [
    name as TopicName,
    [...commands, ...(name === 'setup' ? rest : [])],
  ]);
}
