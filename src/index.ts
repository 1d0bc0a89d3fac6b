// The library. Everything exported here is a promise to keep.
export { fit, type FitResult } from './library/fit.js';
export { check, solve } from './library/solve.js';
export type {
  Assessment,
  CheckedDesign,
  CheckOptions,
  CheckResult,
  Criterion,
  MaximalSet,
  ModelSolution,
  Progress,
  SolveOptions,
  SolveResult,
} from './library/types.js';
export type { ModelName } from './models/model.js';
export { ScenarioError, type Fault } from './scenario/error.js';
export { parseScenario } from './scenario/read.js';
export type { ResultOptions as FitOptions } from './scenario/testResults/results.js';
export type {
  BeamScenario,
  LinearScenario,
  Modulus,
  PathScenario,
  Scenario,
} from './scenario/types.js';
