import { expect, test } from 'vitest';
import {
  conditionsOf,
  closerPlanes,
  planeAboveSum,
  pointOf,
} from '../../../src/decision/proof/conditions.js';
import { randomDesign } from '../../../src/decision/core/design.js';
import { curveOf } from '../../../src/fem/element.js';
import { valueAt } from '../../../src/numeric/polynomial.js';
import { blend, dot } from '../../../src/numeric/vector.js';
import { weightAt } from '../../../src/problems/beam/limits/response/scaledResponse.js';
import { stateAt } from '../../../src/problems/beam/model/loading.js';
import { seriesSystem } from '../../../src/decision/core/seriesSystem.js';
import { proveHoldsWhereHolds } from '../../../src/decision/proof/separationProof.js';
import { createCancellation } from '../../../src/numeric/cancellation.js';
import { mechanicsOf } from '../../../src/problems/beam/mechanics.js';
import { ruled } from '../../support/ruled.js';
import { anyBeam } from '../../support/beams.js';
import { open, pick, times, specOf } from '../../support/cases.js';
import { expectAlways } from '../../support/expect.js';
import { sampledPoint } from '../../support/mechanics.js';

/** The excess at a mode's own station, at another point. */
function excessAt({ scaled, loading }, { element: e, t, zone }, point) {
  const element = loading.structure.elements[e];
  const curve = curveOf(stateAt(loading, point).solution, element, e, scaled.quantity);
  return zone.sign * weightAt(scaled, element, zone.sign, point) * valueAt(curve, t) - 1;
}

test('an excess stays within its second-order model, and a sum of two under its planes', () =>
  expectAlways(20, async (random) => {
    const { problem } = await open(anyBeam(random, { strengths: random() < 0.5 }));
    const { space, whole } = problem;
    const [centre, size] = [sampledPoint(random, whole), pick(random, [1, 0.3, 0.02])];
    const cell = { lo: blend(centre, whole.lo, size), hi: blend(centre, whole.hi, size) };
    const unit = { lo: centre.map(() => -1), hi: centre.map(() => 1) };
    const [x, far] = times(2, () => randomDesign(space, random));
    const rivals = problem.limitsOf(blend(x, far, pick(random, [0.3, 0.01]))).limits();
    problem
      .limitsOf(x)
      .limits()
      .forEach((own, l) => {
        const pair = [own, rivals[l]].map((limit) => {
          const [mode] = limit.modes(cell, Infinity);
          return { limit, mode, ...conditionsOf(mode.support(cell), cell, -1, 0)[0] };
        });
        // The second is turned round, as a rival's is.
        const { value, slopes } = pair[1];
        const turned = { ...pair[1], value: -value, slopes: slopes.map((s) => -s), sign: 1 };
        const sum = [
          [pair[0], turned],
          [0.5, 0.5],
        ];
        const plain = planeAboveSum(...sum, centre.length);
        const planes = [plain, ...closerPlanes(...sum, plain).planes];
        const models = pair.map(({ secondOrder }) => secondOrder?.());
        const restOf = (weights) => {
          const terms = models
            .map((model, i) => ({ model, weight: weights[i] }))
            .filter(({ model }) => model);
          return (
            terms[0]?.model.restOfSum(
              terms,
              centre.map(() => 0),
            ) ?? 0
          );
        };
        const rests = [restOf([1, 0]), restOf([1, -1])];
        for (const u of times(20, () => sampledPoint(random, unit))) {
          const [a, b] = pair.map(({ limit, mode }) => excessAt(limit, mode, pointOf(cell, u)));
          const rounding = 1e-12 * (1 + Math.abs(a) + Math.abs(b));
          const products = u.flatMap((one) => u.map((other) => one * other));
          const [ownRest, rivalRest] = [a, b].map(
            (excess, i) =>
              excess +
              pair[i].value +
              dot(pair[i].slopes, u) -
              dot(models[i]?.matrix ?? [], products),
          );
          expect(Math.abs(ownRest)).toBeLessThanOrEqual(rests[0] + rounding);
          expect(Math.abs(ownRest - rivalRest)).toBeLessThanOrEqual(rests[1] + rounding);
          for (const plane of planes)
            expect((b - a) / 2).toBeLessThanOrEqual(plane.value + dot(plane.slopes, u) + rounding);
        }
      });
  }));

test('no proof says that a design holds where only a pattern of its live load buckles it', async () => {
  const cancellation = createCancellation();
  const opened = (strengthFactor) =>
    mechanicsOf(
      specOf(
        ruled({
          length: '8 m',
          material: 'S355',
          section: 'IPE 200',
          supports: ['0 m', '6 m'].map((at) => ({ type: 'pin', at })),
          loads: [
            { type: 'point', force: '10 kN', at: '3 m', case: 'live' },
            { type: 'point', force: '5 kN', at: '8 m', case: 'live' },
          ],
          loadCases: { live: { scale: { min: 0, max: 1 }, bySpan: true } },
          limits: { buckling: { always: false, strengthFactor } },
        }),
      ),
    );
  const { whole, limitStates } = opened(1);
  const [{ value }] = limitStates([8])[0].modes(whole, Infinity);
  const [failing, holding] = [1.1, 0.9].map((used) =>
    seriesSystem(
      opened(value / used)
        .limitStates([8])
        .slice(0, 1),
      { whole, cancellation },
    ),
  );
  expect(await proveHoldsWhereHolds(failing, holding, whole, { cancellation })).not.toBe('proved');
});
