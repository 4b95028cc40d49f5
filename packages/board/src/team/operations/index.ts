export { allocationFile } from '../../operations/allocate.ts';
export { mentions, type Renaming, retarget } from '../references.ts';
export { type BounceInput, bounceItem } from './bounce.ts';
export { type ClaimInput, type ClaimNextInput, claimItem, claimNext } from './claim.ts';
export { haltBoard, resumeBoard } from './control.ts';
export { type AllocatedId, allocateId, issuedIds } from './next-id.ts';
export { type ReleaseInput, releaseItem } from './release.ts';
export { type Attribute, type RenumberInput, type Renumbering, renumberItem } from './renumber.ts';
