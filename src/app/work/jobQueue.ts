// One worker, seen from the page. Only the newest request is heard, and a worker that dies is replaced.
import { proxy, wrap, type Remote } from 'comlink';
import type { SolverApi } from '../../../workers/solver.js';
import type { Jobs } from '../../studies/jobs.js';
import { notify, state, update, type Notice } from '../state/store.js';
import { takeWorker } from './worker.js';

export interface JobQueue {
  run<Name extends keyof Jobs>(
    name: Name,
    job: Parameters<Jobs[Name]>[0],
    onPart: Parameters<Jobs[Name]>[1],
  ): void;
  cancel(): void;
}

interface Request {
  ticket: number;
  name: keyof Jobs;
  job: unknown;
  onPart(part: never): void;
}

/** A request that has killed this many workers is given up. */
const MOST_DEATHS = 3;

/** `onStatus` hears when a request is given up, and when it is taken up again. */
export function createJobQueue(onStatus?: (status: 'stale' | 'working') => void): JobQueue {
  let api: Remote<SolverApi> | undefined;
  let running: Worker | undefined;
  let request: Request | undefined;
  let tickets = 0;
  let deaths = 0;
  /** The offer to try again, while a request stands given up. */
  let offer: Notice['action'];

  function stop(): void {
    running?.terminate();
    api = undefined;
  }

  function withdrawOffer(): void {
    const shown = offer !== undefined && state().notice?.action === offer;
    offer = undefined;
    if (shown) update({ notice: undefined });
  }

  function tryAgain(): void {
    if (!offer || !request) return;
    withdrawOffer();
    deaths = 0;
    onStatus?.('working');
    send(request);
  }
  addEventListener('online', tryAgain);

  function giveUp(message: string): void {
    offer = { label: 'Try again', run: tryAgain };
    notify(message, { action: offer });
    onStatus?.('stale');
  }

  function start(): Remote<SolverApi> {
    const { worker, broken } = takeWorker();
    const own = wrap<SolverApi>(worker);
    running = worker;
    const died = (): void => {
      if (api !== own) return;
      stop();
      if (request && ++deaths >= MOST_DEATHS) {
        return giveUp(
          'The solver keeps stopping, or could not be downloaded. Your work is safe. Check the connection, then try again or reload the page.',
        );
      }
      notify('The solver stopped, and has been restarted. Nothing was lost.');
      if (request) send(request);
    };
    void broken.then(died);
    const lock = `credal-beam ${Math.random()}`;
    const hear = (ticket: number, part: unknown): void => {
      if (ticket === request?.ticket) request.onPart(part as never);
    };
    // Where locks are refused, only the error event tells of a death.
    own
      .open(proxy(hear), lock)
      .then(() => navigator.locks?.request(lock, died))
      .catch(() => undefined);
    return own;
  }

  function send({ ticket, name, job }: Request): void {
    api ??= start();
    api.run(ticket, name, job).catch((error: Error) => {
      if (ticket !== request?.ticket) return;
      if (error.name !== 'SolverLoadError')
        return giveUp(`The solver failed, through no fault of your input: ${error.message}`);
      // A worker remembers that an import failed, so only a new one can fetch it again.
      stop();
      giveUp('The solver for large problems could not be downloaded. Check the connection.');
    });
  }

  return {
    run(name, job, onPart) {
      withdrawOffer();
      deaths = 0;
      send((request = { ticket: ++tickets, name, job, onPart }));
    },
    cancel() {
      withdrawOffer();
      if (request) void api?.cancel();
      request = undefined;
    },
  };
}
