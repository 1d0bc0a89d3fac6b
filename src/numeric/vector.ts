/** The least and the greatest of something. */
export type Range = [number, number];

export function sum(values: readonly number[]): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function dot(a: readonly number[], b: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export function areEqual(a: readonly number[], b: readonly number[]): boolean {
  if (a !== b) for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export function filled(count: number, value = 0): number[] {
  // oxlint-disable-next-line no-new-array -- A search makes millions, and no other way is as quick.
  const values = new Array<number>(count);
  for (let i = 0; i < count; i++) values[i] = value;
  return values;
}

export function indices(count: number): number[] {
  const all: number[] = [];
  for (let i = 0; i < count; i++) all.push(i);
  return all;
}

/** `count` evenly spaced values, both ends included. */
export function linspace(from: number, to: number, count: number): number[] {
  return indices(count).map((i) => (i === count - 1 ? to : from + ((to - from) * i) / (count - 1)));
}

/** The point a share `t` of the way from `a` to `b`. */
export function blend(a: readonly number[], b: readonly number[], t: number): number[] {
  return a.map((value, i) => value + t * (b[i] - value));
}

/** The largest difference in any one component. */
export function distance(a: readonly number[], b: readonly number[]): number {
  return a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
}

/** Running totals, from 0 up to the sum: one longer than `values`. */
export function cumulative(values: readonly number[]): number[] {
  const totals = [0];
  for (let i = 0; i < values.length; i++) totals.push(totals[i] + values[i]);
  return totals;
}

export function extent(values: readonly number[]): Range {
  const range: Range = [Infinity, -Infinity];
  for (const value of values) {
    if (value < range[0]) range[0] = value;
    if (value > range[1]) range[1] = value;
  }
  return range;
}

/** The first item of highest score. Of no items it is undefined. */
export function bestBy<T>(items: readonly T[], score: (item: T) => number): T {
  let best = items[0];
  let highest = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (value > highest) [best, highest] = [item, value];
  }
  return best;
}

/** The indices of `items`, gathered by equal key. */
export function groupIndices<T>(
  items: readonly T[],
  key: (item: T, i: number) => unknown,
): number[][] {
  const groups = new Map<unknown, number[]>();
  items.forEach((item, i) => {
    const name = key(item, i);
    const group = groups.get(name);
    if (group) group.push(i);
    else groups.set(name, [i]);
  });
  return [...groups.values()];
}
