// The options and results as the second release typed them. A program may switch over their unions, so those stay as
// they were for a scenario of that release. The wider ones are exported under names that end in V3.
import type * as api from './types.js';

export type Criterion = (typeof api.DEFAULT_CRITERIA)[number];
export type SolveOptions = api.SolveOptions<Criterion>;

export interface Check extends Omit<api.Check, 'type' | 'conventional'> {
  type: 'elongation' | 'deflection' | 'stress' | 'shear';
  conventional?: number;
}
export type Assessment = api.Assessment<Check>;
export type MaximalSet = api.MaximalSet<Check>;
export type ModelSolution = api.ModelSolution<Check>;
export type CheckedDesign = api.CheckedDesign<Check>;
export type SolveResult = api.SolveResult<Check>;
export type CheckResult = api.CheckResult<Check>;
