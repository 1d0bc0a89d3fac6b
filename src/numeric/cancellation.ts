/** Lets a long search be cancelled, and keeps its thread answering messages. */
export interface Cancellation {
  signal?: AbortSignal;
  /** When the event loop last had a turn. */
  yielded: number;
}

const TIME_SLICE_MS = 25;

export function createCancellation(signal?: AbortSignal): Cancellation {
  return { signal, yielded: performance.now() };
}

/** Whether a checkpoint would do anything. A loop of very short steps asks first, and is spared the await. */
export const isDue = ({ signal, yielded }: Cancellation): boolean =>
  !!signal?.aborted || performance.now() - yielded >= TIME_SLICE_MS;

/** By a message, since a timer waits 1 ms, and in a browser soon 4. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.addEventListener('message', () => {
      port1.close();
      resolve();
    });
    port1.start();
    port2.postMessage(undefined);
  });
}

/** Await this in every long loop. It throws once the work is cancelled. */
export function checkpoint(cancellation: Cancellation): Promise<void> | undefined {
  cancellation.signal?.throwIfAborted();
  if (!isDue(cancellation)) return undefined;
  return nextTask().then(() => {
    cancellation.yielded = performance.now();
    cancellation.signal?.throwIfAborted();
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

/** Maps one item after another, since work that shares a cancellation may not overlap. */
export async function inTurn<T, U>(
  items: readonly T[],
  work: (item: T, i: number) => Promise<U>,
): Promise<U[]> {
  const results: U[] = [];
  for (const [i, item] of items.entries()) results.push(await work(item, i));
  return results;
}
