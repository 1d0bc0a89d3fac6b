// The results as the second release typed them. A program may switch over their unions, so those stay as
// they were for a scenario of that release. The wider ones are exported under names that end in V3.
import type * as api from './types.js';

type CheckType = 'elongation' | 'deflection' | 'stress' | 'shear';

export type Check = api.Check<CheckType>;
export type Assessment = api.Assessment<CheckType>;
export type MaximalSet = api.MaximalSet<CheckType>;
export type ModelSolution = api.ModelSolution<CheckType>;
export type CheckedDesign = api.CheckedDesign<CheckType>;
export type SolveResult = api.SolveResult<CheckType>;
export type CheckResult = api.CheckResult<CheckType>;
