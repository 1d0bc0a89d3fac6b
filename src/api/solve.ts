import type { Fault } from '../scenario/error.js';
import { checkScenario } from '../scenario/read.js';
import type { AnyScenario } from '../scenario/format.js';
import { analyseSpec } from './analyse.js';
import { checkSpec, solveSpec } from './run.js';
import {
  type CheckOptions,
  type CheckResult,
  type SolveOptions,
  type SolveResult,
  type AnalyseOptions,
  type AnalyseResult,
} from './types.js';

function warned<T extends { warnings?: Fault[] }>(result: T, warnings: Fault[]): T {
  return warnings.length > 0 ? { ...result, warnings: structuredClone(warnings) } : result;
}

/** The maximin, maximax and maximal designs under each model. Rejects bad input with a ScenarioError. */
export async function solve(scenario: AnyScenario, options?: SolveOptions): Promise<SolveResult> {
  const { spec, warnings } = checkScenario(scenario);
  return warned(await solveSpec(spec, options), warnings);
}

/** Judges the scenario's own designs under each model. Rejects bad input with a ScenarioError. */
export async function check(scenario: AnyScenario, options?: CheckOptions): Promise<CheckResult> {
  const { spec, warnings } = checkScenario(scenario);
  return warned(await checkSpec(spec, options), warnings);
}

/** The reactions, displacements and forces of one design of a beam. Rejects bad input with a ScenarioError. */
export async function analyse(
  scenario: AnyScenario,
  options?: AnalyseOptions,
): Promise<AnalyseResult> {
  const { spec, warnings } = checkScenario(scenario);
  return warned(await analyseSpec(spec, options), warnings);
}
