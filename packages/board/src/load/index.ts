// The parts that need the YAML and Turtle parsers. Their results are cached, so a warm read never loads them.
export { type ConfigSources, loadConfig } from './config.ts';
export { readControl } from './control.ts';
export type { SettingKeys } from './keys.ts';
export * as SETTING_KEYS from './keys.ts';
export { readPluginFields } from './plugins.ts';
export { readFacts } from './read-facts.ts';
