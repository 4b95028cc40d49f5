import { broken, isReady, refused, type Surveyed } from './model.ts';

/** Each plugin after those that it needs, and otherwise as given. One whose needs cannot be met is broken. */
export function inOrderOfNeed(plugins: readonly Surveyed[]): Surveyed[] {
  const byName = new Map(plugins.filter(isReady).map((plugin) => [plugin.manifest.name, plugin]));
  const settled = new Map<Surveyed, Surveyed>();
  const loops = new Map<string, string>();

  function settle(plugin: Surveyed, path: readonly string[]): Surveyed {
    const known = settled.get(plugin);
    if (known) return known;
    const problem = problemOf(plugin, path);
    const outcome = problem ? (loops.has(plugin.manifest?.name ?? '') ? refused : broken)(plugin, problem) : plugin;
    settled.set(plugin, outcome);
    return outcome;
  }

  function problemOf(plugin: Surveyed, before: readonly string[]): string | undefined {
    if (!isReady(plugin)) return undefined;
    const { name, needs, optional } = plugin.manifest;
    const path = [...before, name];
    const absent = [...needs, ...optional].filter((other) => {
      const needed = byName.get(other);
      if (!path.includes(other)) return !needed || !isReady(settle(needed, path));
      const loop = path.slice(path.indexOf(other));
      for (const member of loop) loops.set(member, [...loop, other].join(' -> '));
      return true;
    });
    if (loops.has(name)) return `Plugins need each other in a loop: ${loops.get(name)}`;
    const lacking = absent.find((other) => needs.includes(other));
    return lacking && `It needs the plugin ${lacking}, which is off or not in \`plugins\``;
  }

  for (const plugin of plugins) settle(plugin, []);
  return [...settled.values()];
}
