// The library. Everything exported here is a promise to keep.
export { fit, type FitResult } from './api/fit.js';
export type { RateOptions, RateResult, Rating } from './api/rate.js';
export { analyse, check, rate, solve } from './api/solve.js';
export type {
  Assessment,
  Check,
  CheckedDesign,
  CheckResult,
  Criterion,
  MaximalSet,
  ModelSolution,
  SolveOptions,
  SolveResult,
} from './api/released.js';
export type {
  AnalyseOptions,
  AnalyseResult,
  Assessment as AssessmentV3,
  Check as CheckV3,
  CheckOptions,
  CheckResult as CheckResultV3,
  Criterion as CriterionV3,
  PointRanges,
  Progress,
  SolveOptions as SolveOptionsV3,
  SolveResult as SolveResultV3,
} from './api/types.js';
export type { ModelName } from './decision/models/model.js';
export { ScenarioError, type Fault } from './scenario/error.js';
export type { BeamScenarioV3, ScenarioV3 } from './scenario/format.js';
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
export type { AnyBeamScenario, AnyScenario } from './scenario/version2.js';
