import { isAlias, isMap, isScalar, isSeq, type ParsedNode, type YAMLMap } from 'yaml';
import { MAX_DEPTH, MAX_VALUES, TOO_DEEP, tooMany } from './tree.ts';

type Node = ParsedNode | null | undefined;

interface Extent {
  size: number;
  depth: number;
}

interface MapEntry {
  key: string;
  keyNode: Node;
  node: Node;
}

const ENDLESS: Extent = { size: Number.POSITIVE_INFINITY, depth: 0 };

/** Turns YAML nodes into data. Everything is measured first, so that an alias bomb is known without expanding it. */
export class NodeReader {
  /** The first alias that names no anchor. */
  looseAlias: Node;
  /** The keys that `read` met a second time in one map. It keeps the later value. */
  readonly repeatedKeys: Map<Node, string> = new Map();
  readonly #anchors = new Map<string, Node>();
  readonly #targets = new Map<Node, Node>();
  readonly #extents = new Map<Node, Extent>();

  constructor(root: Node) {
    this.#measure(root);
  }

  get hasAliases(): boolean {
    return this.#targets.size > 0;
  }

  extent(node: Node): Extent {
    return this.#extents.get(node) ?? { size: 1, depth: 0 };
  }

  resolve(node: Node): Node {
    return isAlias(node) ? this.#targets.get(node) : node;
  }

  /** Only for a node whose extent is within the limits. */
  read(written: Node, readPlain: (text: string) => unknown): unknown {
    const node = this.resolve(written);
    if (isSeq(node)) return node.items.map((item) => this.read(item, readPlain));
    if (isMap(node)) {
      const values = new Map<string, unknown>();
      for (const { key, keyNode, node: value } of this.entries(node)) {
        if (values.has(key)) this.repeatedKeys.set(keyNode, key);
        values.set(key, this.read(value, readPlain));
      }
      return Object.fromEntries(values);
    }
    if (!isScalar(node)) return null;
    const text = node.source ?? '';
    return node.type === 'PLAIN' && !node.tag?.endsWith(':str') ? readPlain(text) : text;
  }

  /** A map's own entries, after those that it takes from others through `<<`. */
  entries(map: YAMLMap.Parsed): MapEntry[] {
    const own: MapEntry[] = [];
    const merged = new Map<string, MapEntry>();
    for (const { key: keyNode, value: node } of map.items) {
      const keyTarget = this.resolve(keyNode);
      const key = isScalar(keyTarget) ? (keyTarget.source ?? '').trim() : '?';
      const sources = key === '<<' && merged.size === 0 ? this.#mergedMaps(node) : [];
      if (sources.length === 0) own.push({ key, keyNode, node });
      for (const entry of sources.flatMap((source) => this.entries(source))) {
        if (!merged.has(entry.key)) merged.set(entry.key, entry);
      }
    }
    for (const { key } of own) merged.delete(key);
    return [...merged.values(), ...own];
  }

  #mergedMaps(written: Node): YAMLMap.Parsed[] {
    if (exceededLimit(this.extent(written))) return [];
    const node = this.resolve(written);
    const sources = isSeq(node) ? node.items.map((item) => this.resolve(item)) : [node];
    return sources.every((source) => isMap(source)) ? (sources as YAMLMap.Parsed[]) : [];
  }

  #measure(node: Node): Extent {
    let extent: Extent = { size: 1, depth: 0 };
    if (!node) return extent;
    if (isAlias(node)) {
      const target = this.#anchors.get(node.source);
      this.#targets.set(node, target);
      if (!target) this.looseAlias ??= node;
      // A target that is not measured yet contains its own alias.
      else extent = this.#extents.get(target) ?? ENDLESS;
    } else if (node.anchor) this.#anchors.set(node.anchor, node);
    if (isSeq(node) || isMap(node)) {
      extent.depth = 1;
      for (const item of node.items) {
        if ('key' in item) this.#measure(item.key);
        const { size, depth } = this.#measure('key' in item ? item.value : item);
        extent = { size: extent.size + size, depth: Math.max(extent.depth, depth + 1) };
      }
    }
    this.#extents.set(node, extent);
    return extent;
  }
}

export function exceededLimit({ size, depth }: Extent, mostValues = MAX_VALUES): string | undefined {
  if (size > mostValues) return tooMany(mostValues);
  return depth > MAX_DEPTH ? TOO_DEEP : undefined;
}
