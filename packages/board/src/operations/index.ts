export { addColumn } from '../columns/operations/add.ts';
export { renameColumn } from '../columns/operations/rename.ts';
export { attachmentFolder, isAttachment, requireAttachable } from '../items/attachments.ts';
export { type AddBoardInput, addBoard } from './add-board.ts';
export { nextId, prefixFor, recordAllocations, refuseTakenId, removedFiles } from './allocate.ts';
export { archiveItem, restoreItem } from './archive.ts';
export { addToCampaign, type CreateCampaignInput, createCampaign } from './campaigns.ts';
export { checkCriterion } from './check.ts';
export { cleanList, cleanText } from './clean.ts';
export { addComment, type CommentInput } from './comment.ts';
export { type CreateInput, createItem } from './create.ts';
export { descriptionIn, mergeDescription, mergedNotice } from './description.ts';
export { editFile, refusingFaults } from './edit.ts';
export { initialSettings, writtenSettings } from './field-edits.ts';
export { fixFiles } from './fix.ts';
export { givenFields } from './given-fields.ts';
export { type InitInput, initBoard } from './init.ts';
export {
  anyText,
  filledText,
  flag,
  idText,
  oneLine,
  parseInput,
  schemaOfParams,
  textList,
} from './input.ts';
export { spellLinks } from './links.ts';
export { type MigrationStep, migrate } from './migrate.ts';
export { type MoveInput, moveItem } from './move.ts';
export { withPluginNamed } from './name-plugin.ts';
export { type Fields, type NewItem, newItemFile } from './new-item.ts';
export {
  type Actor,
  type Change,
  type Context,
  defineOperation,
  type FileChange,
  type IdHolder,
  type Operation,
  type TakenElsewhere,
  textFile,
} from './operation.ts';
export { configWithOwnBranch, pointerTo } from './own-branch.ts';
export { type RankInput, rankItem } from './rank.ts';
export { type LostTriples, type Removal, type RemoveInput, removeItem } from './remove.ts';
export { fillTemplate, findTemplate, templateFields } from './templates.ts';
export { type HistoryDetails, type PlannedTransition, planTransition, type Transition } from './transition.ts';
export { type UpdateInput, updateItem } from './update.ts';
export { scannedAmong, withChanges } from './with-changes.ts';
export { defineWrite, type Write, type Written } from './write.ts';
