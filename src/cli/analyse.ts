import { analyseSpec } from '../api/analyse.js';
import type { AnalyseResult } from '../api/types.js';
import type { Beam } from '../problems/beam/beam.js';
import { reactionsByCase, reactionsTable, upliftText } from '../report/reactions.js';
import { choiceText, pointsTable } from '../report/results.js';
import { BAR_CONVENTION } from '../report/tables.js';
import { SIGN_CONVENTION } from '../report/words.js';
import { quote } from '../units/quote.js';
import type { Display } from '../units/display.js';
import { loadScenario, unitsFor, type OutputFlags } from './input.js';
import { indented, print, printResult, tableLines, tell } from './terminal.js';

export interface AnalyseFlags extends OutputFlags {
  design?: string;
  at?: string[];
}

const BARE_NUMBER = /^[\d\s.,/+-]*\d\.?(e[+-]?\d+)?$/i;

/** A bare number is in the unit of the table's positions: metres, or feet in US units. */
function withUnit(text: string, units: Display): string {
  if (!BARE_NUMBER.test(text.trim())) return text;
  const position = `${text.trim()} ${units.unit('span')}`;
  if (units.system === 'US')
    tell(`Warning: --at: ${quote(text)} has no unit, and is read as ${quote(position)}.`);
  return position;
}

function analyseLines(beam: Beam, result: AnalyseResult, units: Display): string[] {
  const { design, reactions, points } = result;
  const name =
    design.name === undefined
      ? 'The interval maximin, or else the design that is closest to safe'
      : `Design ${quote(design.name)}`;
  const uplift = upliftText(beam, reactions, units);
  return [
    beam.name,
    `${name}: ${choiceText(beam, design, units)}`,
    '',
    'Reactions',
    ...tableLines(reactionsTable(beam, reactions, units)),
    ...(beam.rules || beam.loadCases.length > 1
      ? ['', ...tableLines(reactionsByCase(beam, reactions, units))]
      : []),
    ...indented(uplift ? [uplift] : []),
    '',
    'Along the member',
    ...tableLines(pointsTable(beam, points, units)),
    '',
    'Each range is the least to the most across your ranges, under all load cases, unfactored. Where a force jumps, it covers both sides.',
    beam.kind === 'bar' ? BAR_CONVENTION : SIGN_CONVENTION,
  ];
}

export async function analyseCommand(file: string, flags: AnalyseFlags): Promise<void> {
  const { scenario, spec, warnings } = await loadScenario(file);
  const units = unitsFor(scenario, flags);
  const at = flags.at?.map((text) => withUnit(text, units));
  const result = await analyseSpec(spec, { design: flags.design, at });
  if (flags.json) printResult(result, warnings);
  else print(analyseLines(spec as Beam, result, units));
}
