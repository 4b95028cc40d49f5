export { notRegistered } from '@yurtle-kanban/roster/edits';
export { registerAgent, removeAgent, removeSlots, sendHeartbeat } from './edit.ts';
export { fetchAgents, fetchAgentsOrWarn, glanceAtAgents, glanceOnce, keepAgentsFresh, knownAgent } from './hear.ts';
