import { type CommandGroup, lazy } from '../../command.ts';

export const researchCommands: CommandGroup = {
  idea: lazy(() => import('./idea.ts')),
  literature: lazy(() => import('./literature.ts')),
  paper: lazy(() => import('./paper.ts')),
  measure: lazy(() => import('./measure.ts')),
  hypothesis: lazy(() => import('./hypothesis.ts')),
  experiment: lazy(() => import('./experiment/index.ts')),
  hdd: lazy(() => import('./hdd/index.ts')),
};
