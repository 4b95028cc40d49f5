export { isWorklog } from '@yurtle-kanban/yurtle/text';
export { asciiJson } from './ascii-json.ts';
export { Board, type BoardSource } from './board.ts';
export { isObject } from './catalogue/value-types.ts';
export {
  answersTo,
  columnAt,
  columnOf,
  extraColumns,
  holdsFinished,
  mainColumn,
  type OpenColumn,
  placeNames,
  placeOf,
  readPlace,
  requireColumn,
} from './columns/find.ts';
export {
  boardForType,
  boardHolding,
  boardNamed,
  boardTitle,
  isScannedFolder,
  isScannedName,
  isScannedPath,
  isScannedWithin,
  scanOrder,
  workPathsOf,
} from './config/boards.ts';
export type { FieldDeclaration } from './config/fields.ts';
export {
  ALLOCATIONS_FILE,
  BUILT_IN_THEMES,
  CONFIG_FILES,
  CONTROL_FILE,
  HOOKS_FILE,
  reshapesBoard,
  SETTINGS_FOLDERS,
} from './config/files.ts';
export type {
  BoardConfig,
  Column,
  Config,
  Control,
  Gate,
  Hook,
  HookAction,
  Place,
  Theme,
  Workflow,
} from './config/model.ts';
export { isPluginPart, type PluginCommand, type PluginSetting, refuseIfOff, withAdditions } from './config/plugins.ts';
export { type ErrorCode, KanbanError, keyUsedBefore, noConfig } from './errors.ts';
export { type BoardEvent, type ChangeEvent, type EventItem, type EventType, HOOK_EVENTS, itemEvent } from './events.ts';
export { groupBy } from './group-by.ts';
export { reservedIds } from './items/allocations.ts';
export { isAttachment } from './items/attachments.ts';
export { type Criterion, type ItemDetails, itemsWithDetails, type Prose, readCriteria } from './items/details.ts';
export { type FileFacts, type ScannedFile, unreadableFacts } from './items/facts.ts';
export { fieldList, fieldText, sameName, splitList } from './items/fields.ts';
export { type ItemHandle, itemsOf } from './items/handle.ts';
export { idAfter, idKey, idPattern, looksLikeId, numericId, requirePrefix, sameId } from './items/ids.ts';
export type { Item } from './items/item.ts';
export { type ItemJson, itemJson, itemsJson } from './items/json.ts';
export { compareKeys, listOrder, type Order, sortItems } from './items/order.ts';
export { DEFAULT_PRIORITY, PRIORITIES, type Priority, requirePriority } from './items/priority.ts';
export { followsQueue, inQueueOrder, shownOrder } from './items/queue.ts';
export { isFinished } from './items/resolve.ts';
export { slugOf } from './items/slug.ts';
export {
  readStatus,
  requireStatus,
  STATUS_ALIASES,
  STATUSES,
  type Status,
  statusName,
  writesThemeNames,
} from './items/status.ts';
export { completedAt, updatedDay } from './items/times.ts';
export { BUILT_IN_PREFIXES, knownTypes, pluralOf, RESEARCH_PREFIXES, requireType, titleCase } from './items/types.ts';
export { NO_BOARD_HERE, noBoardIn } from './no-board.ts';
export { asFolder, folderOf, isInside, isOutsideRoot, isTemplate, nameOf, pathMatcher } from './paths.ts';
export { type DependencyState, dependants, findTarget, unmetDependencies } from './rules/dependencies.ts';
export { bodyHash, mayTurnOnAgents, turnsOnAgents } from './rules/picking.ts';
export { RESOLUTIONS, type Resolution } from './rules/resolutions.ts';
export { movesOf, nextColumns, nextStatuses } from './rules/transitions.ts';
export type { WipUse } from './rules/wip.ts';
export { sameBytes } from './same-bytes.ts';
export { describeFinding, type Finding, type Snapshot } from './snapshot.ts';
export { closestChoice, didYouMean, unknownChoice } from './suggest.ts';
export { formatDay, formatTime, parseDay, parseDuration, parseInterval, parseTime } from './time.ts';
export type { Arrangement, ListPage } from './views/arrange.ts';
export {
  type BlockedItem,
  type BlockedOptions,
  blockedItems,
  type DependencyNode,
  dependencyTree,
  itemsOfBlocked,
  nativeStatus,
} from './views/blocked.ts';
export { type BoardView, type BoardViewOptions, boardView, type ColumnView } from './views/columns.ts';
export { filterHandles, filterItems, type ItemFilter } from './views/filter.ts';
export { type ItemLink, itemLinks } from './views/item-links.ts';
export { type ItemView, type ItemViewJson, itemView, itemViewJson } from './views/item-view.ts';
export { type Edge, type LinkGraph, type LinkGraphOptions, linkGraph } from './views/link-graph.ts';
export { type GroupJson, type ListJson, listJson } from './views/list-json.ts';
export {
  doneHistory,
  type HistoryOptions,
  type ListOptions,
  listItems,
  type RoadmapOptions,
  roadmap,
} from './views/lists.ts';
export { type Suggestion, suggestNext } from './views/next.ts';
export { type Page, type PageOptions, paginate } from './views/page.ts';
export { savedView } from './views/saved-views.ts';
export { type Lifecycle, type LifecycleState, lifecycles } from './views/states.ts';
export { type Validation, validateBoard } from './views/validate.ts';
export { counted, firstFew } from './wording.ts';
