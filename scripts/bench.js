// Runs the benchmark on a bundle like the one that is shipped.
import { bundle } from './bundle.js';

await bundle('bench/main.ts', '.cache', 'bench');
await import('../.cache/bench.js');
