// The worker that reads test results, seen from the dialog.
import { wrap, type Remote } from 'comlink';
import { useEffect, useState } from 'preact/hooks';
import type { ReaderApi, Reading } from '../../../workers/results.js';
import type { ResultOptions } from '../../testResults/results.js';

export type Reader = Remote<ReaderApi>;

export interface ReaderReply {
  reading: Reading;
  reader: Reader;
  /** What was asked, to tell whether this is still the answer. */
  input: string | File;
  options: ResultOptions;
}

/** Typing is read once it pauses. */
const PAUSE = 200;

const failure = (message: string): Reading => ({ sheets: [], question: { field: '', message } });

/** The latest answer. Each input has its own worker, so that a new one stops the reading of the last. */
export function useReader(input: string | File, options: ResultOptions): ReaderReply | undefined {
  const [started, setStarted] = useState<{
    reader: Reader;
    input: string | File;
    broken: Promise<Reading>;
  }>();
  const [answer, setAnswer] = useState<ReaderReply>();

  useEffect(() => {
    let worker: Worker | undefined;
    function start(): void {
      if (input === '') return setAnswer(undefined);
      worker = new Worker(new URL('../../../workers/results.ts', import.meta.url), {
        type: 'module',
      });
      const broken = new Promise<Reading>((resolve) =>
        worker!.addEventListener('error', () =>
          resolve(
            failure(
              'The reader could not be loaded. Check the connection, then give the results again.',
            ),
          ),
        ),
      );
      setStarted({ reader: wrap<ReaderApi>(worker), input, broken });
    }
    const timer = setTimeout(start, typeof input === 'string' ? PAUSE : 0);
    return () => {
      clearTimeout(timer);
      worker?.terminate();
    };
  }, [input]);

  useEffect(() => {
    if (started?.input !== input) return undefined;
    let wanted = true;
    const { reader, broken } = started;
    void Promise.race([reader.read(input, options), broken])
      .catch((error: Error) => failure(`The file could not be read: ${error.message}`))
      .then((reading) => wanted && setAnswer({ reading, reader, input, options }));
    return () => void (wanted = false);
  }, [started, options]);

  return answer;
}
