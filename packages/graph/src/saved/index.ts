export { readSavedQuery, type SavedQuery } from './saved-query.ts';
export { SHIPPED_QUERIES } from './shipped.ts';
