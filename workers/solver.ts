// The worker's API. It runs one job at a time, and a new job cancels the last.
import { expose } from 'comlink';
import { createJobs, type Jobs } from '../src/studies/jobs.js';
import { createCancellation } from '../src/numeric/cancellation.js';

const cancellation = createCancellation();
const jobs = createJobs(cancellation);
let controller = new AbortController();
let running: Promise<unknown> = Promise.resolve();
let listener: (ticket: number, part: unknown) => void;

const api = {
  /** Resolves once the worker holds the named lock. The lock falls free if the worker dies. */
  open(onPart: typeof listener, lock: string): Promise<void> {
    listener = onPart;
    return new Promise((held) => {
      if (!navigator.locks) held();
      else navigator.locks.request(lock, () => new Promise(() => held())).catch(() => held());
    });
  },

  cancel: (): void => controller.abort(),

  /** Resolves when the job is done or cancelled. */
  async run(ticket: number, name: keyof Jobs, job: unknown): Promise<void> {
    controller.abort();
    const { signal } = (controller = new AbortController());
    const work = running.then(() => {
      signal.throwIfAborted();
      Object.assign(cancellation, createCancellation(signal));
      return jobs[name](job as never, (part: unknown) => listener(ticket, part));
    });
    running = work.catch(() => undefined);
    await work.catch((error) => {
      if (!signal.aborted) throw error;
    });
  },
};

export type SolverApi = typeof api;
expose(api);
