// A read of a board that has plugins loads this, so it holds no parser and runs no plugin.
export { commandsOf, extendedConfig, findingOf } from './extend.ts';
export { inspect } from './inspect.ts';
export * from './model.ts';
export { PLUGIN_NAME, splitName } from './names.ts';
export { survey } from './survey.ts';
export { paramsOf, readValues, withDefaults } from './values.ts';
