export { configFile, itemFile } from './boards.ts';
export { type Files, makeFolder, readText, writeFiles } from './folders.ts';
export { commitAll, git, makeClone, makeRemote, makeRepository } from './repositories.ts';
