import type { Fault } from '../scenario/error.js';
import { checkScenario } from '../scenario/read.js';
import type { Scenario } from '../scenario/types.js';
import { checkSpec, solveSpec } from './run.js';
import type { CheckOptions, CheckResult, Result, SolveOptions, SolveResult } from './types.js';

function warned<T>(result: Result<T>, warnings: Fault[]): Result<T> {
  return warnings.length > 0 ? { ...result, warnings: structuredClone(warnings) } : result;
}

/** The maximin, maximax and maximal designs under each model. Rejects bad input with a ScenarioError. */
export async function solve(scenario: Scenario, options?: SolveOptions): Promise<SolveResult> {
  const { spec, warnings } = checkScenario(scenario);
  return warned(await solveSpec(spec, options), warnings);
}

/** Judges the scenario's own designs under each model. Rejects bad input with a ScenarioError. */
export async function check(scenario: Scenario, options?: CheckOptions): Promise<CheckResult> {
  const { spec, warnings } = checkScenario(scenario);
  return warned(await checkSpec(spec, options), warnings);
}
