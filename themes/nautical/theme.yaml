theme:
  name: nautical

item_types:
  expedition: { id_prefix: EXP, path: kanban-work/expeditions/ }
  voyage: { id_prefix: VOY, path: kanban-work/voyages/ }
  chore: { id_prefix: CHORE, path: kanban-work/chores/ }
  hazard: { id_prefix: HAZ, path: kanban-work/hazards/ }
  signal: { id_prefix: SIG, path: kanban-work/signals/ }

columns:
  backlog: { name: Harbor, order: 1 }
  ready: { name: Provisioning, order: 2, wip_limit: 50 }
  in_progress: { name: Underway, order: 3, wip_limit: 10 }
  review: { name: Approaching Port, order: 4, wip_limit: 10 }
  done: { name: Arrived, order: 5 }
  blocked: { name: Stranded, order: 6 }

# Of several names for one status, the last is written.
status_names:
  harbor: backlog
  provisioning: ready
  underway: in_progress
  approaching_port: review
  approaching: review
  arrived: done
  stranded: blocked
