import type { Config, Snapshot } from '@yurtle-kanban/board';
import type { ConfigSources } from '@yurtle-kanban/board/load';
import { readCachedJson, writeCachedJson } from './cache-file.ts';

type Question = ['project' | 'themes', 'read' | 'list' | 'spell', string];

/** A config, with every question that loading it put to the files, and their answers. */
interface Recording {
  place: string;
  answers: [Question, string | null][];
  config: Config;
}

/** Gives the same config again, without loading a parser, for as long as the files that it came from are the same. */
export class ConfigCache {
  readonly #path: string;
  #recording: Recording | undefined;

  constructor(path: string) {
    this.#path = path;
  }

  async load(sources: ConfigSources): Promise<Config> {
    this.#recording ??= readCachedJson<Recording>(this.#path);
    const place = `${sources.root}\n${sources.home}`;
    const known = this.#recording;
    if (known?.place === place && known.answers.every(([question, answer]) => ask(sources, question) === answer))
      return known.config;

    const { loadConfig } = await import('@yurtle-kanban/board/load');
    const answers = new Map<string, [Question, string | null]>();
    const recorded = (source: Question[0]): Snapshot => {
      const answer = (...question: Question): string | null => {
        const entry = answers.get(question.join()) ?? [question, ask(sources, question)];
        answers.set(question.join(), entry);
        return entry[1];
      };
      return {
        read(path) {
          const content = answer(source, 'read', path);
          return content === null ? undefined : Buffer.from(content, 'latin1');
        },
        list: (folder) => JSON.parse(answer(source, 'list', folder) ?? '[]'),
        spell: (folders) => JSON.parse(answer(source, 'spell', JSON.stringify(folders)) ?? '[]'),
      };
    };
    const config = loadConfig({ ...sources, project: recorded('project'), themes: recorded('themes') });
    this.#recording = { place, answers: [...answers.values()], config };
    writeCachedJson(this.#path, this.#recording);
    return config;
  }
}

function ask(sources: ConfigSources, [source, method, path]: Question): string | null {
  if (method === 'list') return JSON.stringify(sources[source].list(path));
  if (method === 'spell') return JSON.stringify(sources[source].spell?.(JSON.parse(path)) ?? JSON.parse(path));
  const bytes = sources[source].read(path);
  return bytes ? Buffer.from(bytes).toString('latin1') : null;
}
