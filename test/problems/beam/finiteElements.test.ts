import { describe, test } from 'vitest';
import { randomDesign } from '../../../src/decision/core/design.js';
import { stationsOf } from '../../../src/fem/response.js';
import { derivative, valueAt } from '../../../src/numeric/polynomial.js';
import { detailOf } from '../../../src/studies/detail.js';
import { pointBox } from '../../../src/uncertainty/box.js';
import {
  between,
  limitedBeam,
  open,
  randomBar,
  randomBeam,
  specOf,
  times,
  total,
  limitOf,
} from '../../support/cases.js';
import { expectAlways, expectClose } from '../../support/expect.js';
import { expectEquilibrium, respond } from '../../support/mechanics.js';

const span = (length) => [
  { type: 'pin', at: '0 m' },
  { type: 'roller', at: length },
];

function displacementAt({ elements }, position) {
  const { start, displacement } = elements.findLast((stretch) => stretch.start <= position);
  return valueAt(displacement, position - start);
}

/** Solves segments of these lengths and moduli, in SI. */
function solved(parts, lengths, moduli) {
  const beam = specOf({
    version: 1,
    length: `${total(lengths)} m`,
    section: { area: '1 m^2', inertia: '1 m^4' },
    limits: { [parts.loads[0].type === 'axial' ? 'elongation' : 'deflection']: '1 mm' },
    materials: { any: { modulus: '1 GPa' } },
    segments: lengths.map(() => ({ material: 'any' })),
    objective: { type: 'length', material: 'any', penalty: '-1 m' },
    ...parts,
  });
  return respond(beam, lengths, moduli);
}

describe('published answers', () => {
  test('Lord et al., example 5.3: a bar', () => {
    const { peak, reactions } = solved(
      { section: { width: '50 mm', height: '80 mm' }, loads: [{ type: 'axial', force: '30 kN' }] },
      [6],
      [12e9],
    );
    expectClose([peak.value, reactions[0].force], [3.75e-3, 30e3]);
  });

  test('Lord et al., example 11.1: a simple span', () => {
    const parts = {
      section: { area: '1 m^2', inertia: '350e6 mm^4' },
      supports: span('10 m'),
      loads: [{ type: 'distributed', intensity: '20 kN/m' }],
    };
    const { peak } = solved(parts, [10], [200e9]);
    expectClose(peak.value, 37.2e-3, 1e-3);
    expectClose([peak.value, peak.at], [(5 * 20e3 * 10 ** 4) / (384 * 200e9 * 350e-6), 5]);
  });

  test('Ansys VM2: two loaded overhangs lift the span', () => {
    const intensity = '10,000 lbf/ft';
    const parts = {
      section: { area: '50.65 in^2', inertia: '7,892 in^4' },
      supports: [
        { type: 'pin', at: '120 in' },
        { type: 'roller', at: '360 in' },
      ],
      loads: [
        { type: 'distributed', intensity, to: '120 in' },
        { type: 'distributed', intensity, from: '360 in' },
      ],
    };
    expectClose(
      displacementAt(solved(parts, [480 * 0.0254], [30e6 * 6894.757]), 240 * 0.0254) / 0.0254,
      -0.182,
      3e-3,
    );
  });

  test.each([
    ['left', '0 m', '4 m', [1.5, 1]],
    ['right', '4 m', '0 m', [1, 1.5]],
  ])("SymPy's stepped cantilever, clamped at the %s", (side, wall, tip, moduli) => {
    const { peak, elements, reactions } = solved(
      {
        supports: [{ type: 'fixed', at: wall }],
        loads: [{ type: 'point', force: '20 N', at: tip }],
      },
      [2, 2],
      moduli,
    );
    const sign = side === 'left' ? 1 : -1;
    const slope =
      sign > 0 ? valueAt(derivative(elements[1].displacement), 2) : elements[0].displacement[1];
    expectClose(
      [peak.value, slope, reactions[0].force, reactions[0].moment],
      [2720 / 9, 120 * sign, 20, 80 * sign],
    );
  });
});

describe('faults that other tools have had', () => {
  test('the peak lies between nodes', () => {
    const response = solved(
      { supports: span('6 m'), loads: [{ type: 'moment', moment: '5 N*m', at: '6 m' }] },
      [6],
      [2],
    );
    expectClose(
      [response.peak.value, response.peak.at],
      [(5 * 36) / (9 * Math.sqrt(3) * 2), 6 / Math.sqrt(3)],
    );
  });

  test('a load on a joint, after rounding, counts once', () => {
    const { elements, peak } = solved(
      { length: '1 m', loads: [{ type: 'point', force: '3 N', at: '0.8 m' }] },
      [0.7, 0.1, 0.2],
      [1, 1, 1],
    );
    expectClose(
      elements.map(({ force }) => force[0]),
      [3, 3, 0],
      1e-12,
      3,
    );
    expectClose(peak.value, (3 * 0.8 ** 2 * (3 - 0.8)) / 6);
  });

  test('200 segments, one tiny and one of no length, give the closed form', () => {
    const lengths = [
      ...times(99, () => (1 - 1e-9) / 198),
      1e-9,
      0,
      ...times(99, () => (1 - 1e-9) / 198),
    ];
    const peakOf = (parts) =>
      solved(
        { length: '1 m', ...parts },
        lengths,
        times(200, () => 7),
      ).peak.value;
    const loads = [{ type: 'distributed', intensity: '1 N/m' }];
    expectClose(
      [
        peakOf({ loads }),
        peakOf({ loads, supports: span('1 m') }),
        peakOf({ loads: [{ type: 'axial', force: '1 N' }] }),
      ],
      [1 / 56, 5 / (384 * 7), 1 / 7],
    );
  });

  test('reactions, and one sign convention', () => {
    const response = solved(
      { supports: span('10 m'), loads: [{ type: 'point', force: '100 kN', at: '2 m' }] },
      [10],
      [1e9],
    );
    expectClose(
      response.reactions.map(({ force }) => force),
      [80e3, 20e3],
    );
    const [before, after] = stationsOf(response, 10).filter(({ at }) => at === 2);
    expectClose(
      [before.force, after.force, before.moment, before.displacement],
      [80e3, -20e3, 160e3, (100e3 * 4 * 64) / 30e9],
    );
  });

  test('the solver itself takes indeterminate supports', () => {
    const beam = specOf(randomBeam(() => 0.5, { count: 2 }));
    const propped = {
      ...beam,
      supports: [
        { type: 'fixed', at: 0 },
        { type: 'roller', at: 3 },
      ],
      loads: [{ type: 'distributed', case: 0, intensity: 8, endIntensity: 8, from: 0, to: 3 }],
    };
    expectClose(
      respond(propped, [1, 2], [1e9, 1e9]).reactions.map(({ force }) => force),
      [15, 9],
    );
  });
});

describe('random beams', () => {
  async function sample(make, random) {
    const scenario = await make(random);
    const analysis = await open(scenario);
    const { problem } = analysis;
    const beam = specOf(scenario);
    const stiffness = beam.materials.map(() => between(random, 20e9, 200e9));
    return {
      beam,
      analysis,
      problem,
      x: randomDesign(problem.space, random, 3),
      moduli: beam.segments.map(({ material }) => stiffness[material]),
    };
  }

  test('are in equilibrium', () =>
    expectAlways(60, async (random) => {
      const { beam, x, moduli } = await sample(randomBeam, random);
      const { reactions } = respond(beam, x, moduli);
      expectEquilibrium(beam, x, reactions, { force: 1e3, moment: 1e3 });
    }));

  test('mirror', () =>
    expectAlways(60, async (random) => {
      const { beam, x, moduli } = await sample(randomBeam, random);
      const flip = (item) => ({
        ...item,
        ...('at' in item && { at: 3 - item.at }),
        ...('from' in item && { from: 3 - item.to, to: 3 - item.from }),
        moment: -item.moment,
      });
      const mirrored = {
        ...beam,
        segments: beam.segments.toReversed(),
        supports: beam.supports.map(flip).reverse(),
        loads: beam.loads.map(flip),
      };
      const [plain, turned] = [
        respond(beam, x, moduli),
        respond(mirrored, x.toReversed(), moduli.toReversed()),
      ];
      const at = 3 * random();
      expectClose(
        [turned.peak.value, displacementAt(turned, 3 - at)],
        [plain.peak.value, displacementAt(plain, at)],
        1e-9,
        Math.abs(plain.peak.value),
      );
    }));

  test.each([
    ['bar', randomBar],
    ['beam', limitedBeam],
  ])("each modulus's influence on a %s is that of the finite elements", (_, make) =>
    expectAlways(60, async (random) => {
      const { beam, analysis, problem, x, moduli } = await sample(make, random);
      const compliances = problem.coefficients.map(
        ({ number }) =>
          1 /
          moduli[
            beam.segments.findIndex(
              ({ material }) =>
                JSON.stringify(beam.materials[material].modulus) === JSON.stringify(number),
            )
          ],
      );
      expectClose(
        (1 + problem.limitsOf(x).limits()[0].modes(pointBox(compliances), Infinity)[0].excess) *
          limitOf(beam),
        Math.abs(respond(beam, x, moduli).peak.value),
      );
      const { segments, response } = (await detailOf(analysis, x)).working;
      expectClose(total(segments.map(({ part }) => part)), response.peak.value);
    }),
  );
});
