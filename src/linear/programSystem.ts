import type { Space } from '../decision/space.js';
import type { LpRow } from '../numeric/lp.js';
import { filled } from '../numeric/vector.js';
import type { Coefficient } from '../uncertainty/box.js';
import type { Uncertain } from '../uncertainty/uncertain.js';
import type { Program, ProgramConstraint } from './program.js';
import type { Inequality, LinearSystem } from './system.js';

const magnitude = ({ cuts }: Uncertain): number =>
  Math.max(Math.abs(cuts[0].min), Math.abs(cuts[0].max));

/** The size against which a constraint's excess is measured: its bound, or else its largest coefficient. */
function sizeOf({ bound, terms }: ProgramConstraint): number {
  return (
    magnitude(bound) || Math.max(0, ...terms.map(({ coefficient }) => magnitude(coefficient))) || 1
  );
}

export function programSpace({
  variables,
  constraints,
}: Pick<Program, 'variables' | 'constraints'>): Space {
  const equalities = constraints
    .filter(({ relation }) => relation === 'equals')
    .map((constraint): LpRow => {
      const size = sizeOf(constraint);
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
    equalities,
    likes: variables.map((_, i) => [i]),
  };
}

/** Each inequality becomes Σ ±a·x ∓ b ≤ 0, in which the bound b is one more coefficient. */
export function programSystem(program: Program): LinearSystem {
  const coefficients: Coefficient[] = [];
  const add = (number: Uncertain, plain: boolean): number =>
    coefficients.push({ number, form: plain ? 'plain' : 'negated', treatAs: 'interval' }) - 1;
  const inequalities = program.constraints
    .filter(({ relation }) => relation !== 'equals')
    .map((constraint): Inequality => {
      const { terms, relation, bound } = constraint;
      const unit = 1 / sizeOf(constraint);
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
  return { space: programSpace(program), coefficients, inequalities, penalty: program.penalty };
}
