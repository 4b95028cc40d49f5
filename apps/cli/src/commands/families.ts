import type { Command } from 'commander';
import type { Cli } from '../cli.ts';

/** The help of each command that only holds others: its description, then examples. */
export const FAMILIES: Record<string, [description: string, ...examples: string[]]> = {
  epic: ['Group items into a campaign and follow its progress', 'epic show EPIC-001'],
  voyage: ['The same as epic, in nautical words', 'voyage show VOY-001'],
  criterion: ['Add, reword and remove acceptance criteria', 'criterion add FEAT-001 "Works offline"'],
  column: ['Add, rename and remove the columns of a board', 'column add qa --after review'],
  view: ['Save and remove the views that `list --view` and the web board share', 'view save mine --where assignee=sam'],
  graph: ['Look at the knowledge graph and its vocabulary', 'graph show FEAT-001', 'graph schema Feature'],
  model: ['Choose the embedding model that lets search match by meaning', 'model pull', 'model status'],
  control: ['Halt or resume the whole board', 'control halt --reason "Release freeze"', 'control resume'],
  'merge-driver': ['Let git merge items field by field', 'merge-driver install'],
  idea: ['Note an observation that may lead to a study', 'idea create "Reranking may lift recall"'],
  literature: ['Review what others have published', 'literature create "Rerankers" --idea IDEA-R-001'],
  paper: ['Gather hypotheses in a paper', 'paper create 130 "Better search for small boards"'],
  measure: ['Define what experiments count', 'measure create "Recall" --unit percent --category accuracy'],
  hypothesis: ['State a claim that an experiment can refute', 'hypothesis create "Reranking lifts recall" --paper 130'],
  experiment: [
    'Test a hypothesis, and record the runs and their results',
    'experiment run EXPR-130 --being reranker-v1',
    'experiment finish EXPR-130 --metric recall=87%',
  ],
  hdd: ['Judge, check and index the studies', 'hdd verdict H130.1', 'hdd validate --strict'],
  agents: ['Tell coding agents about the board, and see who is there', 'agents install', 'agents list'],
  import: ['Bring in the items of another tracker', 'import backlog-md backlog --dry-run', 'import csv jira.csv'],
  share: ['Give someone without a key a read-only link', 'share create FEAT-001 --ttl 7d', 'share list'],
  secret: ['Keep credentials with the board, encrypted to named readers', 'secret keygen', 'secret set DEPLOY_TOKEN'],
  config: ['Change the settings', 'config edit'],
  keys: ['Say who may use the server', 'keys create sam --scope write', 'keys revoke sam'],
  plugins: ['Add fields, commands and checks with code of your own', 'plugins new triage', 'plugins trust'],
  hooks: ['See, trust and run the hooks', 'hooks list', 'hooks trust'],
};

/** Commands that are another one in other words, and how its examples read in those. */
export const SYNONYMS: Record<string, { of: string; reword(example: string): string }> = {
  voyage: {
    of: 'epic',
    reword: (example) => example.replace('epic', 'voyage').replace('EPIC', 'VOY').replace('FEAT', 'EXP'),
  },
};

/** The commands that are no entry of the catalogue, because they start a program rather than answer a request. */
export const OWN_COMMANDS: Record<string, () => Promise<{ default(cli: Cli): Command }>> = {
  serve: () => import('./web/serve.ts'),
  mcp: () => import('./agents/mcp.ts'),
  repl: () => import('./graph/repl.ts'),
  tui: () => import('./daily/tui.ts'),
  completion: () => import('./process/completion.ts'),
};
