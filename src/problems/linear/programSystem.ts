import type { Space } from '../../decision/core/design.js';
import type { LpRow } from '../../numeric/lp.js';
import { filled } from '../../numeric/vector.js';
import type { Coefficient } from '../../uncertainty/box.js';
import type { Uncertain } from '../../uncertainty/uncertain.js';
import type { Program, ProgramConstraint } from './program.js';
import type { Inequality, LinearSystem } from '../../optimise/linearSystem.js';

type Outline = Pick<Program, 'variables' | 'constraints'>;

/** The size of a constraint's number at the end where it is hardest to meet. The other may be far off. */
const magnitude = ({ cuts }: Uncertain, high: boolean): number =>
  Math.abs(high ? cuts[0].max : cuts[0].min);

/**
 * A size for each constraint that follows its units: its bound. Where that is zero, it is the least of
 * its terms, with each variable as large as its own bound, or as would fill another constraint.
 */
function constraintSizes({ variables, constraints }: Outline): Map<ProgramConstraint, number> {
  const either = (number: Uncertain, high: boolean): number =>
    magnitude(number, high) || magnitude(number, !high);
  const typical = variables.map(({ max }) => max);
  for (const { terms, bound, relation } of constraints) {
    for (const { variable, coefficient } of terms) {
      const filling =
        either(bound, relation === 'atLeast') / either(coefficient, relation === 'atMost');
      if (filling > 0) typical[variable] = Math.min(typical[variable], filling);
    }
  }
  const sizeOf = ({ terms, bound, relation }: ProgramConstraint): number => {
    const sizes = terms
      .map(
        ({ variable, coefficient }) =>
          either(coefficient, relation === 'atMost') * typical[variable],
      )
      .filter((size) => size > 0);
    return (
      either(bound, relation === 'atLeast') || (sizes.length > 0 ? Math.min(...sizes, 1e100) : 1)
    );
  };
  return new Map(constraints.map((constraint) => [constraint, sizeOf(constraint)]));
}

export function programSpace({ variables, constraints }: Outline): Space {
  const sizes = constraintSizes({ variables, constraints });
  const linearRows = constraints
    .filter(({ relation }) => relation === 'equals')
    .map((constraint): LpRow => {
      const size = sizes.get(constraint)!;
      const values = filled(variables.length);
      for (const { variable, coefficient } of constraint.terms)
        values[variable] += coefficient.cuts[0].min / size;
      const bound = constraint.bound.cuts[0].min / size;
      return { values, min: bound, max: bound };
    });
  return {
    gain: variables.map(({ gain }) => gain),
    lower: variables.map(({ min }) => min),
    upper: variables.map(({ max }) => max),
    linearRows,
    likes: variables.map((_, i) => [i]),
  };
}

/** Each inequality becomes Σ ±a·x ∓ b ≤ 0, in which the bound b is one more coefficient. */
export function programSystem(program: Program): LinearSystem {
  const sizes = constraintSizes(program);
  const coefficients: Coefficient[] = [];
  const add = (number: Uncertain, plain: boolean): number =>
    coefficients.push({ number, form: plain ? 'plain' : 'negated', treatAs: 'interval' }) - 1;
  const inequalities = program.constraints
    .filter(({ relation }) => relation !== 'equals')
    .map((constraint): Inequality => {
      const { terms, relation, bound } = constraint;
      const unit = 1 / sizes.get(constraint)!;
      return {
        terms: [
          ...terms.map(({ coefficient }) => add(coefficient, relation === 'atMost')),
          add(bound, relation === 'atLeast'),
        ],
        weights: [
          ...terms.map(({ variable }) => ({ variables: [variable], factors: [unit], constant: 0 })),
          { variables: [], factors: [], constant: unit },
        ],
        bound: 0,
      };
    });
  const magnitudes = coefficients.map(({ number, form }) => magnitude(number, form === 'plain'));
  return {
    space: programSpace(program),
    coefficients,
    inequalities,
    penalty: program.penalty,
    magnitudes,
  };
}
