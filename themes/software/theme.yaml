theme:
  name: software

item_types:
  feature: { id_prefix: FEAT, path: kanban-work/features/ }
  bug: { id_prefix: BUG, path: kanban-work/bugs/ }
  epic: { id_prefix: EPIC, path: kanban-work/epics/ }
  issue: { id_prefix: ISSUE, path: kanban-work/issues/ }
  task: { id_prefix: TASK, path: kanban-work/tasks/ }
  idea: { id_prefix: IDEA, path: kanban-work/ideas/ }

columns:
  backlog: { name: Backlog, order: 1 }
  ready: { name: Ready, order: 2, wip_limit: 5 }
  in_progress: { name: In Progress, order: 3, wip_limit: 3 }
  review: { name: Review, order: 4, wip_limit: 2 }
  done: { name: Done, order: 5 }
