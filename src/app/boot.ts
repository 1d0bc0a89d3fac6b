// The first worker starts up while the rest of the app is still loading.
import { startEarly } from './work/worker.js';

startEarly();
import('./main.js').catch((error: unknown) => {
  document.getElementById('app')!.textContent =
    'Credal Beam could not be loaded. Check the connection, then reload the page. Your autosaves are safe.';
  throw error;
});
