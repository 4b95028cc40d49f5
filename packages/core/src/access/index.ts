export { findProject } from '@yurtle-kanban/store';
export { cloneToServe } from './clone.ts';
export { followRemote } from './follow.ts';
export { type KeyedOptions, keyedService } from './keyed.ts';
export { type Recording, recordingForTeam } from './recording.ts';
