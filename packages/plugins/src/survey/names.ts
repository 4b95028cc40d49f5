export const PLUGIN_NAME: RegExp = /^[a-z][a-z\d]*(?:-[a-z\d]+)*$/;

/** `triage.flag` as the plugin's name and the rest. */
export function splitName(dotted: string): [plugin: string, part: string] {
  const [plugin = '', ...rest] = dotted.split('.');
  return [plugin, rest.join('.')];
}
