// Prints a Markdown table. Name groups to run only those: npm run bench -- maximins app
import { cpus } from 'node:os';
import { checks, choices, supports, wholeSolves } from './beams.js';
import { bending, distributions, maximins, others, verdicts } from './library.js';
import { chances } from './chances.js';
import { short } from './measure.js';
import { app, commands } from './programs.js';

const groups = {
  maximins,
  verdicts,
  distributions,
  bending,
  supports,
  checks,
  choices,
  wholeSolves,
  others,
  commands,
  app,
};
const asked = process.argv.slice(2);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
console.log('| Work | Median (5% to 95%) | Target | Met |\n|---|---|---|---|');
for (const [name, run] of Object.entries(groups))
  if (asked.length === 0 || asked.includes(name)) await run();
console.log(
  `\nPeak memory of the benchmark itself: ${short(process.resourceUsage().maxRSS / 1024)} MB`,
);
