export { configFile, itemFile } from './boards.ts';
export { systemChromium } from './chromium.ts';
export { type Files, makeFolder, readText, writeFiles } from './folders.ts';
export { type Hub, modelFiles, serveHub } from './models.ts';
export { commitAll, git, makeClone, makeRemote, makeRepository } from './repositories.ts';
