// The first worker starts up while the rest of the app is still loading.
import { startEarly } from './work/worker.js';

startEarly();
void import('./main.js');
