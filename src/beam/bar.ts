// The axially loaded bar as a linear problem: it holds when Σ |F|·x_i / (a_i·E_i) ≤ D.
import type { Challenge, ContinuousProblem } from '../decision/problem.js';
import type { Design } from '../decision/space.js';
import { challenge } from '../linear/maximality.js';
import { linearProblem } from '../linear/problem.js';
import type { LinearSystem } from '../linear/system.js';
import { filled, groupIndices, indices, sum } from '../numeric/vector.js';
import type { Watch } from '../numeric/watch.js';
import { isExact } from '../uncertainty/uncertain.js';
import { segmentKind, type Beam, type Segment } from './beam.js';
import { lengthSpace, moduliOf } from './moduli.js';

export function axialForce({ loads }: Beam): number {
  return sum(loads.map((load) => (load.type === 'axial' ? load.force : 0)));
}

export function barSystem(beam: Beam): LinearSystem {
  const { coefficients, groups } = moduliOf(beam);
  const force = Math.abs(axialForce(beam));
  const weights = groups.map((variables) => ({
    variables,
    factors: variables.map((i) => force / (beam.segments[i].section.area! * beam.limit)),
    constant: 0,
  }));
  const likes = groupIndices(
    beam.segments,
    (s) => `${segmentKind(s)} ${s.minLength} ${s.maxLength}`,
  );
  return {
    space: lengthSpace(beam, likes),
    coefficients,
    inequalities: [{ terms: indices(groups.length), weights, bound: 1 }],
    penalty: beam.penalty,
  };
}

/**
 * The exact test, with like segments of equal length taken as one. Swapping those changes nothing, so
 * the mean of a rival's swaps is as strong a rival: the programs are smaller, and the rival is even.
 */
async function mergedChallenge(
  beam: Beam,
  likes: number[][],
  defence: Challenge,
  watch: Watch,
): ReturnType<typeof challenge> {
  const { design: x, preference, incumbent } = defence;
  const groups = likes.flatMap((like) =>
    groupIndices(like, (i) => Math.round((1e13 * x[i]) / beam.length)).map((part) =>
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
  const { rival, settled } = await challenge(
    barSystem({ ...beam, segments }),
    { ...defence, design, preference: (z) => preference(shareOut(z)) },
    watch,
  );
  return {
    rival: rival === incumbent ? rival : { design: shareOut(rival.design), margin: rival.margin },
    settled,
  };
}

export async function barProblem(beam: Beam, watch: Watch): Promise<ContinuousProblem> {
  const trades = (sure: boolean): number[][] =>
    groupIndices(beam.segments, segmentKind).filter(([first, second]) => {
      const { oneBatch, modulus } = beam.materials[beam.segments[first].material];
      return second !== undefined && (sure || oneBatch || isExact(modulus));
    });
  const problem = await linearProblem(barSystem(beam), watch);
  const { likes } = problem.space;
  problem.trades = trades;
  if (likes.length < beam.segments.length)
    problem.challenge = (defence) => mergedChallenge(beam, likes, defence, watch);
  return problem;
}
