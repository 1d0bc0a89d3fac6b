// Prints a Markdown table. Name groups to run only those: npm run bench -- maximins app
import { cpus } from 'node:os';
import { checks, choices, supports, wholeSolves } from './beams.js';
import { chances } from './chances.js';
import { bending, distributions, maximins, others, verdicts } from './library.js';
import { optima } from './optima.js';
import { barRanges, beamRanges } from './ranges.js';
import { maps, rivals } from './rivals.js';
import { release } from './release.js';
import { rules } from './rules.js';
import { short } from './measure.js';
import { app, commands } from './programs.js';

const speeds = {
  maximins,
  verdicts,
  distributions,
  bending,
  supports,
  checks,
  choices,
  wholeSolves,
  release,
  maps,
  others,
  rules,
  commands,
  app,
};
/** These measure how good the searches are against slow ones, and run only when named, or as `searches`. */
const searches = { optima, barRanges, beamRanges, rivals, chances };
const named = process.argv
  .slice(2)
  .flatMap((name) => (name === 'searches' ? Object.keys(searches) : name));
const asked = named.length > 0 ? named : Object.keys(speeds);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
console.log('| Work | Median (5% to 95%) | Target | Met |\n|---|---|---|---|');
for (const [name, run] of Object.entries({ ...speeds, ...searches }))
  if (asked.includes(name)) await run();
console.log(
  `\nPeak memory of the benchmark itself: ${short(process.resourceUsage().maxRSS / 1024)} MB`,
);
