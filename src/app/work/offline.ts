// The page's side of workers/offline.js. The app works without it.

/** The offline copy is fetched once the first answer no longer needs the network. */
const DELAY_MS = 1000;

export function keepOfflineCopy(): void {
  // While this lock is held, the worker can tell which build this tab runs.
  navigator.locks
    ?.request(import.meta.url, { mode: 'shared' }, () => new Promise(() => undefined))
    .catch(() => undefined);
  setTimeout(async () => {
    try {
      const registration = await navigator.serviceWorker.register('./offline.js');
      // oxlint-disable-next-line unicorn/require-post-message-target-origin -- A worker takes no origin.
      registration.active?.postMessage('sweep');
      await registration.update();
    } catch {
      // Service workers are not allowed here, or the server is out of reach.
    }
  }, DELAY_MS);
}
