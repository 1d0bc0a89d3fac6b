// The library. Everything exported here is a promise to keep.
export { fit, type FitResult } from './api/fit.js';
export { analyse, check, solve } from './api/solve.js';
export type {
  AnalyseOptions,
  AnalyseResult,
  Assessment,
  Check,
  CheckedDesign,
  CheckOptions,
  CheckResult,
  Criterion,
  MaximalSet,
  ModelSolution,
  PointRanges,
  Progress,
  SolveOptions,
  SolveResult,
} from './api/types.js';
export type { ModelName } from './decision/models/model.js';
export { ScenarioError, type Fault } from './scenario/error.js';
export type { AnyBeamScenario, AnyScenario } from './scenario/format.js';
export { migrate } from './scenario/migrate.js';
export { parseScenario } from './scenario/read.js';
export type { ResultOptions as FitOptions } from './testResults/results.js';
export type {
  BeamScenario,
  LinearScenario,
  Modulus,
  PathScenario,
  Scenario,
} from './scenario/types.js';
