// The commands solve and check. Their tables load only when they are printed.
import { openAnalysis } from '../api/problems.js';
import { checkSpec, solveSpec } from '../api/run.js';
import type { Criterion } from '../api/types.js';
import type { ModelName } from '../decision/models/model.js';
import { createCancellation } from '../numeric/cancellation.js';
import { refuse } from '../scenario/error.js';
import { readSmallNumber } from '../units/number.js';
import { loadScenario, unitsFor, type OutputFlags } from './input.js';
import { print, printResult, progressTeller, tell } from './terminal.js';

export interface Flags extends OutputFlags {
  model?: ModelName[];
  criterion?: Criterion[];
  reliability?: string;
}

/** "0.95" or "95%". */
export function readReliability(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const reading = readSmallNumber(text.replace(/%$/, ''));
  const value = 'value' in reading ? reading.value / (text.endsWith('%') ? 100 : 1) : NaN;
  return value >= 0 && value <= 1
    ? value
    : refuse('reliability', 'Give a chance from 0 to 1, such as 0.95.');
}

export async function solveCommand(file: string, flags: Flags): Promise<void> {
  const reliability = readReliability(flags.reliability);
  const { scenario, spec, warnings } = await loadScenario(file);
  const analysis = await openAnalysis(spec, createCancellation());
  const result = await solveSpec(
    spec,
    { models: flags.model, criteria: flags.criterion, reliability, onProgress: progressTeller() },
    analysis,
  );
  if (flags.json) return printResult(result, warnings);
  const { solveLines } = await import('./resultLines.js');
  print(await solveLines({ spec, analysis, units: unitsFor(scenario, flags) }, result));
}

export async function checkCommand(file: string, flags: Flags): Promise<void> {
  const { scenario, spec, warnings } = await loadScenario(file);
  const analysis = await openAnalysis(spec, createCancellation());
  const options = { models: flags.model, onProgress: progressTeller() };
  const result = await checkSpec(spec, options, analysis);
  if (analysis.designs?.length === 0)
    tell('Warning: designs: There are none to check. Add some under "designs".');
  if (flags.json) return printResult(result, warnings);
  const { checkLines } = await import('./resultLines.js');
  print(await checkLines({ spec, analysis, units: unitsFor(scenario, flags) }, result));
}
