// The parts that need the YAML and Turtle parsers. Their results are cached, so a warm read never loads them.
export { type ConfigSources, loadConfig } from './config.ts';
export { readControl } from './control.ts';
export { readPluginFields } from './plugins.ts';
export { readFacts } from './read-facts.ts';
