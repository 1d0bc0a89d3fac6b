import { rateSpec } from '../api/rate.js';
import type { Beam } from '../problems/beam/beam.js';
import { notCheckedText } from '../report/notChecked.js';
import { ratingNote, ratingTable } from '../report/rating.js';
import type { BeamScenarioV3 } from '../scenario/format.js';
import { quote } from '../units/quote.js';
import { loadScenario, unitsFor, type OutputFlags } from './input.js';
import { readReliability } from './solve.js';
import { print, printResult, tableLines } from './terminal.js';

export interface RateFlags extends OutputFlags {
  case?: string;
  design?: string;
  reliability?: string;
}

export async function rateCommand(file: string, flags: RateFlags): Promise<void> {
  const { scenario, spec, warnings } = await loadScenario(file);
  const reliability = readReliability(flags.reliability);
  const result = await rateSpec(spec, { case: flags.case, design: flags.design, reliability });
  if (flags.json) return printResult(result, warnings);
  const table = ratingTable(
    scenario as BeamScenarioV3,
    spec as Beam,
    result,
    unitsFor(scenario, flags),
    reliability,
  );
  print([
    spec.name,
    `The most that it can carry in the case ${quote(result.case)}`,
    '',
    ...tableLines(table),
    '',
    [ratingNote(spec as Beam, result), notCheckedText(spec as Beam)].filter(Boolean).join(' '),
  ]);
}
