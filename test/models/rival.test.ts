import { expect, test } from 'vitest';
import { designMap } from '../../src/studies/map.js';
import { blend } from '../../src/numeric/vector.js';
import { nonlinearProblem } from '../../src/optimise/nonlinearProblem.js';
import { continuousOptimisers } from '../../src/optimise/optimisers.js';
import {
  open,
  randomBar,
  reference,
  specOf,
  times,
  total,
  limitOf,
  pick,
} from '../support/cases.js';
import { expectAlways } from '../support/expect.js';
import { respond, utilisationsAt } from '../support/mechanics.js';
import { corners, gainOf } from '../support/oracles.js';
import { contradiction, rivalBeam, slowRival } from '../support/rivals.js';

test('where the exact test can tell, the search finds nearly every rival, and no false one', async () => {
  let [dominated, missed] = [0, 0];
  await expectAlways(12, async (random) => {
    const scenario = randomBar(random, { count: 6 });
    const analysis = await open(scenario);
    // The bar is solved as if it were not linear.
    const { space, whole, ...rest } = analysis.problem;
    const { limitStates } = analysis.mechanicsOf();
    const searched = nonlinearProblem({ space, whole, limitStates }, rest);
    const searcher = continuousOptimisers(searched)('possibility');
    if (!(await searcher.maximin())) return;
    for await (const { lengths, possibility: maximal } of designMap(analysis, 80)) {
      const { rival } = await searcher.verdict(lengths, true);
      expect(maximal && rival !== undefined).toBe(false);
      if (!maximal) [dominated, missed] = [dominated + 1, missed + Number(!rival)];
    }
  });

  expect(dominated).toBeGreaterThan(300);
  expect(missed / dominated).toBeLessThan(0.005);
});

test.each(['simple-span', 'overhang'])(
  "no point that the finite elements try undercuts a bent rival's margin: %s",
  (name) =>
    expectAlways(1, async (random) => {
      const scenario = reference(name);
      const beam = specOf(scenario);
      const analysis = await open(scenario);
      const holds = (x, moduli) =>
        Math.abs(respond(beam, x, moduli).peak.value) <= limitOf(beam) * (1 + 1e-5);
      const earned = (x, moduli) => (holds(x, moduli) ? gainOf(beam, x) : beam.penalty);
      let tried = 0;
      for await (const { lengths: x, interval, possibility } of designMap(analysis, 40)) {
        if (!interval || possibility || tried++ >= 3) continue;
        const { design: z, margin } = (await analysis.optimiser('possibility').verdict(x, true))
          .rival;
        // The least difference rises with the level, so the top of each step bounds its integral from above.
        const least = times(60, (i) => {
          const box = corners(beam, (i + 1) / 60);
          return Math.min(
            ...[
              ...box,
              ...times(60, () => blend(pick(random, box), pick(random, box), random())),
            ].map((moduli) => earned(z, moduli) - earned(x, moduli)),
          );
        });
        expect(total(least) / 60).toBeGreaterThanOrEqual(margin - 1e-3);
      }
      expect(tried).toBeGreaterThan(0);
    }),
);

test.each([
  ['a determinate beam', 1],
  ['a continuous beam under pattern loading and two limits', 4],
])(
  'a slow search finds no rival that the verdict lacks, and each is proved: %s',
  async (_, index) => {
    const analysis = await open(await rivalBeam(index));
    const optimiser = analysis.optimiser('possibility');
    const maximin = await optimiser.maximin();
    const counts = { dominated: 0, maximal: 0 };
    for await (const { lengths: x, possibility } of designMap(analysis, 60)) {
      const kind = possibility ? 'maximal' : 'dominated';
      // The maximin design settles most, with no search.
      if (counts[kind] === 3 || optimiser.model.preference(x).estimate(maximin, 'rough', 0) > 0)
        continue;
      const { rival, likelyRival, exact } = await optimiser.verdict(x, true);
      counts[kind]++;
      expect(exact || possibility).toBe(true);
      expect(likelyRival).toBeUndefined();
      if (rival) expect(contradiction(analysis, x, rival, 6)).toBeUndefined();
      else expect(await slowRival(analysis, x, { runs: 1, generations: 30 })).toBeUndefined();
    }
    expect(counts).toEqual({ dominated: 3, maximal: 3 });
  },
);

// The slow search found a rival to each, with a joint where the stress jumps.
test.each([
  [10, [1.3470446613546454, 0.05644387458783244, 0, 4.623696930430862]],
  [37, [0.02152029141634564, 2.4306849794969763, 0.6093778123420215, 0.3465227740307929]],
])('a rival is found along a jump in a stress: beam %i', async (index, x) => {
  const analysis = await open(await rivalBeam(index));
  const { rival, exact } = await analysis.optimiser('possibility').verdict(x, true);
  expect(exact).toBe(true);
  expect(contradiction(analysis, x, rival, 6)).toBeUndefined();
});

test('a rival that moves one joint of an overhang, and leaves the spans as they are, is found', async () => {
  const analysis = await open(await rivalBeam(52));
  // The stiff second segment begins far out on the overhang, where it does nothing.
  const x = [0.077, 0.92, 0.032, 1.68, analysis.beam.length - 2.709];
  const { rival } = await analysis.optimiser('possibility').verdict(x);
  expect(contradiction(analysis, x, rival, 6)).toBeUndefined();
});

test("an overhang's tip that only a load pattern lifts is among a rival's failure modes", async () => {
  const { beam, problem } = await open(await rivalBeam(11));
  const z = [0.653, 0.435, beam.length - 0.653 - 0.435, 0];
  // The overhang has its least load, and the span is soft and has its most.
  const { lo, hi } = problem.whole;
  const [lifted] = utilisationsAt(beam, z, [lo[0], lo[1], hi[2], lo[3], hi[4]]);
  expect(lifted).toBeGreaterThan(1);
  const modes = problem.limitsOf(z).criticalModes();
  const uplift = modes.find(({ limit, zone }) => limit === 0 && zone.sign < 0);
  expect(1 + uplift.excess).toBeGreaterThanOrEqual(lifted * (1 - 1e-9));
});
