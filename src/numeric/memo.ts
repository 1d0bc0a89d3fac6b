export function lazy<T>(make: () => T): () => T {
  let kept: { value: T } | undefined;
  return () => (kept ??= { value: make() }).value;
}

export function memo<K, T>(make: (key: K) => T): (key: K) => T {
  const kept = new Map<K, T>();
  return (key) => {
    if (!kept.has(key)) kept.set(key, make(key));
    return kept.get(key)!;
  };
}

/** Keeps each result, but no failure, so that cancelled work can be asked for again. */
export function memoAsync<T, K = void>(make: (key: K) => Promise<T>): (key: K) => Promise<T> {
  const kept = new Map<K, T>();
  return async (key) => {
    if (!kept.has(key)) kept.set(key, await make(key));
    return kept.get(key)!;
  };
}

/** Starts the work once for all who ask, and again if it failed. */
export function retrying<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}

/** Keeps each result for as long as its key is kept. */
export function weakMemo<K extends object, T>(make: (key: K) => T): (key: K) => T {
  const kept = new WeakMap<K, T>();
  return (key) => {
    if (!kept.has(key)) kept.set(key, make(key));
    return kept.get(key)!;
  };
}

/** The same for work that can be cancelled, of which no failure is kept. */
export function weakMemoAsync<K extends object, T>(
  make: (key: K) => Promise<T>,
): (key: K) => Promise<T> {
  const kept = new WeakMap<K, T>();
  return async (key) => {
    if (!kept.has(key)) kept.set(key, await make(key));
    return kept.get(key)!;
  };
}
