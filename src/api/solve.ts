// Each function's last signature is the released one, which is all that `Parameters` and `ReturnType` see.
import type { Fault } from '../scenario/error.js';
import { checkScenario } from '../scenario/read.js';
import type { ScenarioV3 } from '../scenario/format.js';
import type { AnyScenario } from '../scenario/version2.js';
import { analyseSpec } from './analyse.js';
import { rateSpec, type RateOptions, type RateResult } from './rate.js';
import type * as released from './released.js';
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
export function solve(
  scenario: AnyScenario,
  options?: released.SolveOptions,
): Promise<released.SolveResult>;
export function solve(scenario: ScenarioV3, options?: SolveOptions): Promise<SolveResult>;
export function solve(
  scenario: AnyScenario,
  options?: released.SolveOptions,
): Promise<released.SolveResult>;
export async function solve(
  scenario: ScenarioV3,
  options?: SolveOptions,
): Promise<SolveResult | released.SolveResult> {
  const { spec, warnings } = checkScenario(scenario);
  return warned(await solveSpec(spec, options), warnings);
}

/** Judges the scenario's own designs under each model. Rejects bad input with a ScenarioError. */
export function check(scenario: AnyScenario, options?: CheckOptions): Promise<released.CheckResult>;
export function check(scenario: ScenarioV3, options?: CheckOptions): Promise<CheckResult>;
export function check(scenario: AnyScenario, options?: CheckOptions): Promise<released.CheckResult>;
export async function check(
  scenario: ScenarioV3,
  options?: CheckOptions,
): Promise<CheckResult | released.CheckResult> {
  const { spec, warnings } = checkScenario(scenario);
  return warned(await checkSpec(spec, options), warnings);
}

/** The reactions, displacements and forces of one design of a beam. Rejects bad input with a ScenarioError. */
export function analyse(scenario: ScenarioV3, options?: AnalyseOptions): Promise<AnalyseResult>;
export function analyse(scenario: AnyScenario, options?: AnalyseOptions): Promise<AnalyseResult>;
export async function analyse(
  scenario: ScenarioV3,
  options?: AnalyseOptions,
): Promise<AnalyseResult> {
  const { spec, warnings } = checkScenario(scenario);
  return warned(await analyseSpec(spec, options), warnings);
}

/** The largest multiple of one load case under which a design meets every check. */
export async function rate(
  scenario: ScenarioV3 | AnyScenario,
  options: RateOptions,
): Promise<RateResult> {
  const { spec, warnings } = checkScenario(scenario);
  return warned(await rateSpec(spec, options), warnings);
}
