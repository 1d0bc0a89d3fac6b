/** Lets a long search be cancelled, and keeps its thread answering messages. */
export interface Watch {
  signal?: AbortSignal;
  /** When the event loop last had a turn. */
  rested: number;
}

const STINT_MS = 25;

export function createWatch(signal?: AbortSignal): Watch {
  return { signal, rested: performance.now() };
}

/** Await this in every long loop. It throws once the work is cancelled. */
export function rest(watch: Watch): Promise<void> | undefined {
  watch.signal?.throwIfAborted();
  if (performance.now() - watch.rested < STINT_MS) return undefined;
  return new Promise((resolve) => setTimeout(resolve)).then(() => {
    watch.rested = performance.now();
    watch.signal?.throwIfAborted();
  });
}

/** True at most once in each period, and not in the first. */
export function every(milliseconds: number): () => boolean {
  let last = performance.now();
  return () => {
    if (performance.now() - last < milliseconds) return false;
    last = performance.now();
    return true;
  };
}
