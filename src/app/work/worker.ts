export interface Started {
  worker: Worker;
  /** Resolves if the worker fails to load, or throws. */
  broken: Promise<unknown>;
}

let early: Started | undefined;

function spawn(): Started {
  const worker = new Worker(new URL('../../../workers/solver.ts', import.meta.url), {
    type: 'module',
  });
  return { worker, broken: new Promise((resolve) => worker.addEventListener('error', resolve)) };
}

export function startEarly(): void {
  early = spawn();
}

export function takeWorker(): Started {
  const started = early ?? spawn();
  early = undefined;
  return started;
}
