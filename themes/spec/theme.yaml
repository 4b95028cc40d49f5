theme:
  name: spec

item_types:
  rfc: { id_prefix: RFC }
  spec: { id_prefix: SPEC }
  issue: { id_prefix: ISSUE }
  task: { id_prefix: TASK }
  spike: { id_prefix: SPIKE }
  adr: { id_prefix: ADR }

columns:
  draft: { name: Draft, order: 1 }
  proposed: { name: Proposed, order: 2, wip_limit: 10 }
  implementing: { name: Implementing, order: 3, wip_limit: 5 }
  review: { name: Review, order: 4, wip_limit: 3 }
  accepted: { name: Accepted, order: 5 }
  blocked: { name: Blocked, order: 6 }

status_names:
  draft: backlog
  proposed: ready
  implementing: in_progress
  review: review
  accepted: done
  blocked: blocked
