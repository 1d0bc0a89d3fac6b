// What an edit changed, value by value, so that it can be taken back after other edits.
import type { Path } from '../../scenario/error.js';

export type Patch = { path: Path; before?: unknown; after?: unknown }[];

type Node = Record<string | number, unknown>;

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null;
const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce(
    (node, key) => (isNode(node) && Object.hasOwn(node, key) ? node[key] : undefined),
    data,
  );
}

/** Undefined removes the key. Objects that are missing on the way are made. */
export function put(data: object, path: Path, value: unknown): void {
  const [key, ...rest] = path;
  const node = data as Node;
  if (rest.length > 0) {
    if (!isNode(valueAt(node, [key]))) {
      if (value === undefined) return;
      put(node, [key], {});
    }
    put(node[key] as Node, rest, value);
  } else if (value === undefined) delete node[key];
  // A name such as "__proto__" is a key like any other.
  else
    Object.defineProperty(node, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

export function diff(before: unknown, after: unknown, path: Path = []): Patch {
  if (same(before, after)) return [];
  if (!isNode(before) || !isNode(after) || Array.isArray(before) !== Array.isArray(after))
    return [{ path, before, after }];
  if (Array.isArray(before) && before.length !== after.length) return [{ path, before, after }];
  return Object.keys({ ...before, ...after }).flatMap((key) =>
    diff(before[key], after[key], [...path, key]),
  );
}

/** A value that has been changed again since stays as it is. */
export function revert(data: object, patch: Patch): void {
  for (const { path, before, after } of patch) {
    if (isNode(valueAt(data, path.slice(0, -1))) && same(valueAt(data, path), after))
      put(data, path, structuredClone(before));
  }
}

/** The patches in what was stored, which may be anything. */
export function patchesIn(stored: unknown): Record<string, Patch> {
  const isPatch = (value: unknown): boolean =>
    Array.isArray(value) &&
    value.every((step) => Array.isArray(step?.path) && step.path.length > 0);
  return Object.fromEntries(Object.entries(stored ?? {}).filter(([, patch]) => isPatch(patch)));
}
