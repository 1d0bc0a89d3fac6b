// A bar that is loaded at its free end alone is a linear problem: it holds when Σ |F|·x_i / (a_i·E_i) ≤ D.
import type { Design } from '../../../decision/core/design.js';
import type { ContinuousProblem, DominanceQuery } from '../../../decision/core/problem.js';
import { SeparateRows, type SeriesSystem } from '../../../decision/core/seriesSystem.js';
import type { Cancellation } from '../../../numeric/cancellation.js';
import { ROUNDING, SLACK } from '../../../numeric/tolerances.js';
import { filled, groupIndices, sum } from '../../../numeric/vector.js';
import { linearProblem } from '../../../optimise/linearProblem.js';
import { rowAt, type LinearSystem } from '../../../optimise/linearSystem.js';
import { dominanceTest } from '../../../optimise/rivals/dominanceTest.js';
import { isExact } from '../../../uncertainty/uncertain.js';
import type { Beam } from '../beam.js';
import { writtenFactors } from '../limits/kind.js';
import type { DisplacementLimit } from '../limits/kinds/displacement.js';
import type { StressLimit } from '../limits/kinds/stress.js';
import { mechanicsOf, type Mechanics } from '../mechanics.js';
import type { Segment } from '../model/beam.js';
import { segmentKind } from '../model/segments.js';
import { strengthShare } from '../model/strength.js';
import { lengthSpace } from './space.js';

/** The force at the free end under these factors; every case once without them. */
export function endForce({ loads, loadCases }: Beam, factors?: readonly number[]): number {
  return sum(
    loads.map((load) =>
      load.type === 'axial'
        ? load.force * (factors?.[load.case] ?? 1) * loadCases[load.case].scale.cuts[0].min
        : 0,
    ),
  );
}

/** Such a bar's stress is the same at any lengths, so one that every segment bears constrains nothing. */
function neverBinds(beam: Beam, limit: StressLimit): boolean {
  const { strengthFactor } = limit;
  const force = Math.abs(endForce(beam, writtenFactors(limit)));
  const bears = ({ material, section }: Segment): boolean =>
    force <=
    (1 + SLACK) *
      section.area! *
      strengthFactor *
      beam.materials[material].strength!.cuts[0].min *
      strengthShare(beam.materials[material], section, 'strength')!;
  return beam.segments.every(bears);
}

/** The one limit that binds, if the beam is such a bar. */
export function linearLimitOf(beam: Beam): DisplacementLimit | undefined {
  const { kind, supports, length, loads, loadCases } = beam;
  const [first, ...others] = beam.limits;
  const linear =
    kind === 'bar' &&
    supports.length === 1 &&
    loads.every((load) => load.type === 'axial' && load.at === length - supports[0].at) &&
    loadCases.every(({ scale }) => isExact(scale)) &&
    others.every((limit) => limit.kind === 'stress' && neverBinds(beam, limit));
  return linear && first.kind === 'displacement' && !first.id && !first.always ? first : undefined;
}

export const isLinearBar = (beam: Beam): boolean => linearLimitOf(beam) !== undefined;

export function barSystem({ beam, numbers, properties }: Mechanics): LinearSystem {
  const limit = linearLimitOf(beam)!;
  const { allowed } = limit;
  const force = Math.abs(endForce(beam, writtenFactors(limit)));
  const groups = groupIndices(properties, ({ compliance }) => compliance);
  const weights = groups.map((variables) => ({
    variables,
    factors: variables.map((i) => (force * properties[i].shear) / allowed[0].value),
    constant: 0,
  }));
  const likes = groupIndices(
    beam.segments,
    (s) => `${segmentKind(s)} ${s.minLength} ${s.maxLength}`,
  );
  return {
    space: lengthSpace(beam, likes),
    coefficients: numbers.coefficients,
    inequalities: [{ terms: groups.map(([i]) => properties[i].compliance), weights, bound: 1 }],
    penalty: beam.penalty,
  };
}

/** One design's limit, in every number, so that it can be set against a design of other materials. */
export function barLimits(mechanics: Mechanics, x: Design): SeriesSystem {
  const own = rowAt(barSystem(mechanics).inequalities[0], x);
  const { terms } = mechanics.numbers;
  const weights = filled(terms.length);
  own.terms.forEach((k, i) => (weights[k] = own.weights[i]));
  return new SeparateRows([{ terms, weights, bound: own.bound }], mechanics.whole);
}

/**
 * The exact test, with like segments of equal length taken as one. Swapping those changes nothing, so
 * the mean of a rival's swaps is as strong a rival: the programs are smaller, and the rival is even.
 */
async function mergedTest(
  beam: Beam,
  likes: number[][],
  query: DominanceQuery,
  cancellation: Cancellation,
): ReturnType<typeof dominanceTest> {
  const { design: x, preference, maximin } = query;
  const groups = likes.flatMap((like) =>
    groupIndices(like, (i) => Math.round(x[i] / (ROUNDING * beam.length))).map((part) =>
      part.map((k) => like[k]),
    ),
  );
  const segments = groups.map((group): Segment => {
    const segment = beam.segments[group[0]];
    return {
      ...segment,
      minLength: group.length * segment.minLength,
      maxLength: group.length * segment.maxLength,
    };
  });
  const shareOut = (totals: Design): Design => {
    const lengths = filled(x.length);
    groups.forEach((group, g) => group.forEach((i) => (lengths[i] = totals[g] / group.length)));
    return lengths;
  };
  const design = groups.map((group) => sum(group.map((i) => x[i])));
  const { rival, settled } = await dominanceTest(
    barSystem(mechanicsOf({ ...beam, segments })),
    { ...query, design, preference: (z) => preference(shareOut(z)) },
    cancellation,
  );
  return {
    rival: rival === maximin ? rival : { design: shareOut(rival.design), margin: rival.margin },
    settled,
  };
}

export async function barProblem(
  mechanics: Mechanics,
  cancellation: Cancellation,
): Promise<ContinuousProblem> {
  const { beam } = mechanics;
  const system = barSystem(mechanics);
  const { likes } = system.space;
  return linearProblem(system, cancellation, {
    contamination: beam.contamination,
    trades: (sure) =>
      groupIndices(beam.segments, segmentKind).filter(([first, second]) => {
        const { oneBatch, modulus } = beam.materials[beam.segments[first].material];
        return second !== undefined && (sure || oneBatch || isExact(modulus));
      }),
    dominanceTest:
      likes.length < beam.segments.length
        ? (query) => mergedTest(beam, likes, query, cancellation)
        : undefined,
  });
}
