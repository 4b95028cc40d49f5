import { definePlugin, KanbanError, type Plugin } from '@yurtle-kanban/plugins';
import { FIELDS } from './merge/facts.ts';

const linking = () => import('./link.ts');
const syncing = () => import('./sync/sync.ts');

const PUBLISHING = {
  yes: { kind: 'boolean', description: 'Confirm the first push, which may make items public' },
  shared: { kind: 'boolean', description: "Read and write the remote's board, as `sync.push` in the config does" },
} as const;

const github: Plugin = definePlugin({
  name: 'github',
  description: 'Keep the board and GitHub Issues in step',
  uses: ['board', 'storage', 'cache'],
  settings: {
    repository: { kind: 'text', description: 'OWNER/REPO, as `github link` sets it' },
    people: { kind: 'map', description: 'The GitHub login for each name on the board' },
  },
  fields: {
    github_issue: { kind: 'text', label: 'GitHub issue', description: 'Its issue, as OWNER/REPO#12.' },
    assignees: { kind: 'list', description: 'All who are assigned, when they are several.' },
  },
  operations: {
    pair: {
      description: 'Say that an item and an issue are the same piece of work',
      examples: ['github pair BUG-003 12'],
      input: {
        id: { kind: 'item', required: true, argument: true, description: 'The item' },
        number: { kind: 'text', required: true, argument: true, description: "The issue's number" },
      },
      run: async (context, { id, number }) => (await linking()).pair(context, id, number),
    },
  },
  tasks: {
    // A task, so that no client of a server can choose where the user's token is used.
    link: {
      description: 'Name the repository whose issues the board is synced with',
      examples: ['github link acme/app', 'github link acme/app --people sam=sam-on-github'],
      input: {
        repository: { kind: 'text', description: 'OWNER/REPO', required: true, argument: true },
        people: { kind: 'map', description: "A name on the board and that person's login; repeatable" },
      },
      async run(context, { repository, people }) {
        return (await linking()).link(context, repository, people && { ...context.settings.people, ...people });
      },
    },
    sync: {
      description: 'Bring the changes of the board and of the issues to each other',
      examples: ['github sync --dry-run', 'github sync --where tags=public --yes', 'github sync --pull'],
      input: {
        dryRun: { kind: 'boolean', description: 'Show what would change, and write nothing' },
        pull: { kind: 'boolean', description: 'Only change the board' },
        push: { kind: 'boolean', description: 'Only change GitHub' },
        where: { kind: 'conditions', description: 'Only the items and issues for which this holds; repeatable' },
        ...PUBLISHING,
      },
      async run(context, { dryRun = false, pull, push, where = [], yes = false, shared = false }) {
        if (pull && push)
          throw new KanbanError('usage', '--pull and --push exclude each other', {
            hint: 'Leave out both to do both.',
          });
        return (await syncing()).sync(context, { pulls: !push, pushes: !pull, where, dryRun, confirmed: yes, shared });
      },
    },
    resolve: {
      description: "Settle an item's conflicts with its issue, and sync it",
      examples: ['github resolve BUG-003 --keep board', 'github resolve BUG-003 --field title --keep github'],
      input: {
        id: { kind: 'item', required: true, argument: true, description: 'The item' },
        keep: { kind: 'choice', values: ['board', 'github'], required: true, description: 'Whose value counts' },
        field: { kind: 'choice', values: FIELDS, description: 'Only this field' },
        ...PUBLISHING,
      },
      async run(context, { id, keep, field, yes = false, shared = false }) {
        const item = await context.board.run<{ id: string }>('show', { id });
        const settle = { id: item.id, keep, field };
        // Keeping GitHub's value publishes nothing.
        const ways = { pulls: true, pushes: keep === 'board' };
        return (await syncing()).sync(context, { ...ways, where: [], dryRun: false, confirmed: yes, shared, settle });
      },
    },
  },
});

export default github;
