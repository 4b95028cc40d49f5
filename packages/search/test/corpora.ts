export const doc = (title, body = '', more = {}) => ({ title, body, tags: [], comments: [], ...more });

/** A corpus that notes the titles it was asked to read. */
export function corpusOf(documents) {
  const reads = [];
  const read = (positions) => {
    reads.push(...positions.map((position) => documents[position].title));
    return positions.map((position) => documents[position]);
  };
  return { hashes: documents.map((document) => JSON.stringify(document)), read, reads };
}

export function memoryCache() {
  const files = new Map();
  return { files, read: (name) => files.get(name), write: (name, bytes) => files.set(name, bytes) };
}
