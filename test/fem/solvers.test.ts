// The force method against the stiffness method, and both against what must be true of any member.
import { test } from 'vitest';
import { randomDesign } from '../../src/decision/core/design.js';
import { stationAt, responseOf } from '../../src/fem/adjoint.js';
import { stiffnessSolver } from '../../src/fem/stiffness.js';
import { valueAt } from '../../src/numeric/polynomial.js';
import { blend, dot } from '../../src/numeric/vector.js';
import { loadScalesOf, gradientOf, stateAt } from '../../src/problems/beam/model/loading.js';
import { mechanicsOf } from '../../src/problems/beam/mechanics.js';
import { lengthSpace } from '../../src/problems/beam/search/space.js';
import { pointBox } from '../../src/uncertainty/box.js';
import { anyBar, anyBeam } from '../support/beams.js';
import { between, pick, specOf, times } from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';
import { expectEquilibrium, respond } from '../support/mechanics.js';

const largest = (values) => Math.max(...values.map(Math.abs));
const anyPoint = (random, { lo, hi }) => lo.map((least, k) => between(random, least, hi[k]));

function loaded(scenario, random, lengths) {
  const beam = specOf(scenario);
  const mechanics = mechanicsOf(beam);
  const x = lengths ?? randomDesign(lengthSpace(beam), random, 2);
  const loading = {
    structure: mechanics.meshed(x).structure,
    loads: loadScalesOf(beam, mechanics.numbers),
  };
  return {
    beam,
    mechanics,
    x,
    loading,
    state: stateAt(loading, anyPoint(random, mechanics.whole)),
  };
}

async function expectAgreement({ beam, mechanics, state }) {
  const { structure, solution, point, scales } = state;
  const other = (await stiffnessSolver(mechanics.layout))(structure, point, scales);
  // A bar's equivalent beam has moments, but they mean nothing.
  const forces = (all) => all.filter((_, i) => beam.kind === 'beam' || i % 4 !== 0);
  expectClose(forces(solution.forces), forces(other.forces), 1e-9, largest(forces(other.forces)));
  const movement = Math.max(largest(other.deflections), largest(other.rotations));
  expectClose(solution.deflections, other.deflections, 1e-9, movement);
  expectClose(solution.rotations, other.rotations, 1e-9, movement);
  const first = Number(beam.supports[0].at > 0);
  const reactions = other.reactions.map(({ force }) => force);
  expectClose(
    solution.reactions.slice(first, first + reactions.length),
    reactions,
    1e-9,
    largest(reactions),
  );
}

test.each([
  ['beam', anyBeam, 150],
  ['bar', anyBar, 30],
])('the two solvers agree on a random %s', (_, make, runs) =>
  expectAlways(runs, (random) => expectAgreement(loaded(make(random), random))),
);

test('they agree over 50 supports and 200 segments, some tiny or absent, with joints on supports and hinges', () =>
  expectAlways(2, async (random) => {
    const { segments, ...rest } = anyBeam(random, { count: 20, spans: 1 });
    const scenario = {
      ...rest,
      segments: times(200, (i) => segments[i % 20]),
      // With a stress limit too, a beam of this size is refused as too large to search.
      limits: { deflection: 'L/300' },
      length: '196 m',
      supports: times(50, (i) => ({
        type: i === 0 ? 'fixed' : i % 7 ? 'roller' : 'spring',
        at: `${4 * i} m`,
        ...(i % 7 === 0 && i > 0 && { stiffness: '2 kN/mm' }),
      })),
      hinges: ['1 m', '41 m', '48 m'],
    };
    const lengths = [
      ...times(98, () => 1),
      1e-9,
      0,
      1e-13,
      0,
      ...times(98, (i) => (i ? 1 : 1 - 1e-9)),
    ];
    await expectAgreement(loaded(scenario, random, lengths));
  }));

test('the reactions balance the loads, and no hinge carries a moment', () =>
  expectAlways(80, (random) => {
    const { beam, x } = loaded(anyBeam(random), random);
    const { reactions, elements } = respond(
      beam,
      x,
      x.map(() => between(random, 5e9, 15e9)),
    );
    expectEquilibrium(beam, x, reactions, { force: 1e4, moment: 1e5 });
    for (const at of beam.hinges)
      expectClose(elements.find(({ start }) => start === at).moment[0], 0, 1e-9, 1e4);
  }));

test('a mirror image has the mirrored deflection', () =>
  expectAlways(80, (random) => {
    const { beam, x } = loaded(anyBeam(random), random);
    const moduli = x.map(() => between(random, 5e9, 15e9));
    const flip = (item) => ({
      ...item,
      ...('at' in item && { at: beam.length - item.at }),
      ...('from' in item && {
        from: beam.length - item.to,
        to: beam.length - item.from,
        intensity: item.endIntensity,
        endIntensity: item.intensity,
      }),
      moment: -item.moment,
    });
    const mirrored = {
      ...beam,
      segments: beam.segments.toReversed(),
      supports: beam.supports.map(flip).reverse(),
      hinges: beam.hinges.map((at) => beam.length - at).reverse(),
      loads: beam.loads.map(flip),
    };
    const [plain, turned] = [
      respond(beam, x, moduli),
      respond(mirrored, x.toReversed(), moduli.toReversed()),
    ];
    const deflection = ({ elements }, position) => {
      const { start, displacement } = elements.findLast((element) => element.start <= position);
      return valueAt(displacement, position - start);
    };
    const at = beam.length * random();
    expectClose(
      [turned.peak.value, deflection(turned, beam.length - at)],
      [plain.peak.value, deflection(plain, at)],
      1e-8,
      Math.abs(plain.peak.value),
    );
  }));

test.each([
  ['beam', anyBeam, 100],
  ['bar', anyBar, 20],
])(
  "a %s's gradients in the numbers and in the lengths are those of central differences",
  (_, make, runs) =>
    expectAlways(runs, (random) => {
      const { beam, mechanics, x, loading, state } = loaded(
        make(random, { strengths: true }),
        random,
      );
      const { structure, point } = state;
      const e = Math.floor(random() * structure.elements.length);
      const response = pick(random, [
        ...['displacement', 'shear', ...(beam.kind === 'beam' ? ['moment'] : [])].map((quantity) =>
          stationAt(quantity, e, random() * structure.elements[e].length),
        ),
        { quantity: 'reaction', support: Number(beam.supports[0].at > 0) },
      ]);
      const towards = anyPoint(random, mechanics.whole);
      const at = (t) =>
        responseOf(structure, stateAt(loading, blend(point, towards, t)).solution, response);
      const { gradient } = gradientOf(state, response, 1);
      expectClose(
        dot(gradient, towards) - dot(gradient, point),
        (at(1e-4) - at(-1e-4)) / 2e-4,
        1e-5,
        Math.abs(at(0)) + 1e-6,
      );

      const [inner, y] = times(2, () => blend(x, randomDesign(lengthSpace(beam), random), 0.5));
      const limit = Math.floor(random() * beam.limits.length);
      const mode = pick(random, mechanics.limitStates(inner)[limit].modes(pointBox(point), 0.01));
      const moved = (t) =>
        mechanics.limitStates(blend(inner, y, t))[limit].follow(mode, pointBox(point)).excess;
      expectClose(
        dot(mode.slope(), y) - dot(mode.slope(), inner),
        (moved(1e-6) - moved(-1e-6)) / 2e-6,
        1e-4,
        1,
      );
    }),
);
