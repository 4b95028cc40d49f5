export { DRIVER_SETTING, driverCommand, missingAttributes } from './driver-setup.ts';
export { mergeAnyFile } from './merge-any-file.ts';
export { type MergedFile, mergeFile } from './merge-file.ts';
export { mergePreferring } from './merge-preferring.ts';
