export { ancestorsOf, childrenOf, descendantsOf, isOpen, openChildren, parentsOf } from './family.ts';
export { type Finishing, finishingOf } from './finishing.ts';
export { briefOf, type Progress, progressOf, type Relatives, relativesJson, relativesOf } from './relatives.ts';
export { subtaskType } from './subtask-type.ts';
export { type TreeRow, treeRows } from './tree.ts';
