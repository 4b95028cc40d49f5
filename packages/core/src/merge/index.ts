export { type DriverInstallation, installMergeDriver, isMergeDriverInstalled } from './install.ts';
export { runMergeDriver } from './run.ts';
