theme:
  name: hdd

item_types:
  idea: { id_prefix: IDEA-R, path: research/ideas/ }
  literature: { id_prefix: LIT, path: research/literature/ }
  paper: { id_prefix: PAPER, path: research/papers/ }
  hypothesis: { id_prefix: H, path: research/hypotheses/ }
  experiment: { id_prefix: EXPR, path: research/experiments/ }
  measure: { id_prefix: M, path: research/measures/ }

columns:
  draft: { name: Draft, order: 1 }
  active: { name: Active, order: 2, wip_limit: 5 }
  complete: { name: Complete, order: 3 }
  abandoned: { name: Abandoned, order: 4, closed: true }

status_mappings:
  draft: backlog
  active: in_progress
  complete: done
  abandoned: blocked

transitions:
  draft: [active, abandoned]
  active: [complete, abandoned, draft]
  abandoned: [draft]
  complete: []
