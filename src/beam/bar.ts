// The axially loaded bar as a linear problem: it holds when Σ |F|·x_i / (a_i·E_i) ≤ D.
import type { ContinuousProblem } from '../decision/problem.js';
import { linearProblem } from '../linear/problem.js';
import type { LinearSystem } from '../linear/system.js';
import { groupIndices, indices, sum } from '../numeric/vector.js';
import type { Watch } from '../numeric/watch.js';
import { isExact } from '../uncertainty/uncertain.js';
import { segmentKind, type Beam } from './beam.js';
import { lengthSpace, moduliOf } from './moduli.js';

export function axialForce({ loads }: Beam): number {
  return sum(loads.map((load) => (load.type === 'axial' ? load.force : 0)));
}

export function barSystem(beam: Beam): LinearSystem {
  const { coefficients, groups } = moduliOf(beam);
  const force = Math.abs(axialForce(beam));
  const weights = groups.map((variables) => ({
    variables,
    factors: variables.map((i) => force / (beam.segments[i].section.area * beam.limit)),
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

export async function barProblem(beam: Beam, watch: Watch): Promise<ContinuousProblem> {
  const trades = (sure: boolean): number[][] =>
    groupIndices(beam.segments, segmentKind).filter(([first, second]) => {
      const { oneBatch, modulus } = beam.materials[beam.segments[first].material];
      return second !== undefined && (sure || oneBatch || isExact(modulus));
    });
  return { ...(await linearProblem(barSystem(beam), watch)), trades };
}
