export interface SavedQuery {
  readonly name: string;
  readonly description: string;
  /** Plain questions that the query answers. `{item}` in one stands for the word to bind to `?item`. */
  readonly samples: readonly string[];
  readonly sparql: string;
}

/** Reads a `.rq` file. The comments above the query are its description, but for those that begin `question:`. */
export function readSavedQuery(name: string, sparql: string): SavedQuery {
  const description: string[] = [];
  const samples: string[] = [];
  for (const line of sparql.split(/\r\n?|\n/).map((text) => text.trim())) {
    if (line === '') continue;
    if (!line.startsWith('#')) break;
    const comment = line.replace(/^#+\s*/, '');
    const sample = /^(?:question|sample):(.*)/i.exec(comment)?.[1]?.trim();
    if (sample) samples.push(sample);
    else if (comment) description.push(comment.replace(/^description:\s*/i, ''));
  }
  return { name, description: description.join(' '), samples, sparql };
}
