// How far the best design on a cut falls short of a slow global search. Every answer in bending is built on these.
import { alphaCut } from '../src/decision/core/levels.js';
import { seeded } from '../src/numeric/random.js';
import { open } from '../test/support/cases.js';
import { evolvedBest } from '../test/support/optima.js';
import { rivalBeam } from '../test/support/rivals.js';
import { row, short } from './measure.js';

/** The search was not tuned on these beams. */
const FIRST = 600;
const CASES = {
  'The interval maximin': { count: 300, cuts: [[0, 'everywhere']] },
  'The best design on a cut': {
    count: 100,
    cuts: [
      [0.4, 'everywhere'],
      [0.8, 'everywhere'],
      [1, 'somewhere'],
      [0.85, 'somewhere'],
    ],
  },
};

export async function optima() {
  for (const [name, { count, cuts }] of Object.entries(CASES)) {
    const shortfalls = [];
    for (let index = FIRST; index < FIRST + count; index++) {
      const { problem } = await open(await rivalBeam(index));
      for (const [level, reach] of cuts) {
        const box = alphaCut(problem, level);
        const slow = await evolvedBest(problem, box, reach, seeded(index));
        if (!slow) continue;
        const ours = await problem.finalBest(box, reach);
        const gain = problem.gain(slow);
        shortfalls.push(ours ? (gain - problem.gain(ours)) / (Math.abs(gain) || 1) : 1);
      }
    }
    const within = (most) => shortfalls.filter((share) => share <= most).length;
    row(
      `${name}, against a slow search`,
      `${within(1e-3)} of ${shortfalls.length} within 0.1%, and ${within(5e-3)} within 0.5%; at most ${short(100 * Math.max(...shortfalls))}% short`,
      '99% within 0.5%',
      within(5e-3) >= 0.99 * shortfalls.length,
    );
  }
}
