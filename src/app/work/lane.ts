// One worker, seen from the page. Only the newest request is heard, and a worker that dies is replaced.
import { proxy, wrap, type Remote } from 'comlink';
import type { Door } from '../../../workers/solver.js';
import type { Jobs } from '../../library/jobs.js';
import { takeWorker } from './worker.js';

export interface Lane {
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

/** `onTrouble` hears what went wrong, and whether the request was given up. */
export function createLane(onTrouble: (message: string, givenUp: boolean) => void): Lane {
  let door: Remote<Door> | undefined;
  let request: Request | undefined;
  let tickets = 0;
  let deaths = 0;

  function start(): Remote<Door> {
    const { worker, broken } = takeWorker();
    const own = wrap<Door>(worker);
    const died = (): void => {
      if (door !== own) return;
      worker.terminate();
      door = undefined;
      const givenUp = request !== undefined && ++deaths >= MOST_DEATHS;
      onTrouble(
        givenUp
          ? 'The solver keeps stopping. Your work is safe: save it and reload the page.'
          : 'The solver stopped, and has been restarted. Nothing was lost.',
        givenUp,
      );
      if (request && !givenUp) send(request);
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
    door ??= start();
    door.run(ticket, name, job).catch((error: Error) => {
      if (ticket === request?.ticket)
        onTrouble(`The solver failed, through no fault of your input: ${error.message}`, true);
    });
  }

  return {
    run(name, job, onPart) {
      deaths = 0;
      send((request = { ticket: ++tickets, name, job, onPart }));
    },
    cancel() {
      if (request) void door?.cancel();
      request = undefined;
    },
  };
}
