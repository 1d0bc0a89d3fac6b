// Timing, and the printing of results.
import { spawnSync } from 'node:child_process';

export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[
    Math.min(values.length - 1, Math.floor(share * values.length))
  ];
}

export async function timed(work) {
  const start = performance.now();
  const value = await work();
  return { time: performance.now() - start, value };
}

/** Warms up for a moment, then gives the time of each of `runs` runs in milliseconds. */
export async function times(runs, work, warmMs = 300) {
  for (const start = performance.now(); performance.now() - start < warmMs;) await work(0);
  const all = [];
  for (let i = 0; i < runs; i++) all.push((await timed(() => work(i))).time);
  return all;
}

export const short = (value) => String(Number(value.toPrecision(3)));
export const median = (values) => quantile(values, 0.5);

/** The median, then the 5% and 95% points. */
export const spread = (values) =>
  `${short(median(values))} ms (${short(quantile(values, 0.05))} to ${short(quantile(values, 0.95))})`;

export function row(work, result, target, met) {
  console.log(
    `| ${work} | ${result} | ${target} | ${met === undefined ? '' : met ? 'yes' : 'NO'} |`,
  );
}

/** An answer is checked before it is timed. */
export function verify(what, actual, expected, tolerance) {
  if (!(Math.abs(actual - expected) <= tolerance))
    throw new Error(`${what}: got ${actual}, expected ${expected}`);
}

const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** The built command on one scenario, in a process of its own, so that the peak of memory is its own. */
export async function measuredCommand(args, scenario) {
  const options = { input: JSON.stringify(scenario), encoding: 'utf8' };
  const { time, value } = await timed(() =>
    spawnSync(process.execPath, ['--import', REPORT_MEMORY, 'dist/cli.js', ...args], options),
  );
  verify(args[0], value.status, 0, 0);
  return {
    time,
    stdout: value.stdout,
    megabytes: Number(value.stderr.trim().split('\n').at(-1)) / 1024,
  };
}
