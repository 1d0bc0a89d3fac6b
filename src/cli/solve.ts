// The commands solve and check.
import { check, solve } from '../api/solve.js';
import type { Criterion, ModelSolution } from '../api/types.js';
import type { ModelName } from '../decision/models/model.js';
import { noSafeText, tieNote } from '../report/answer.js';
import { choiceText, designsTable, maximalText, solutionTable } from '../report/results.js';
import { capital, MODEL_WORDS, NOT_CHECKED, RISK_NOTE } from '../report/words.js';
import { display, systemOf, type Display, type UnitSystem } from '../units/display.js';
import { refuse } from '../scenario/error.js';
import { readSmallNumber } from '../units/number.js';
import type { Spec } from '../scenario/spec.js';
import { loadScenario } from './input.js';
import { print, printJson, progressTeller, tableLines, tell } from './terminal.js';

export interface Flags {
  model?: ModelName[];
  criterion?: Criterion[];
  reliability?: string;
  units?: UnitSystem;
  json?: boolean;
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

function solutionLines(
  spec: Spec,
  model: ModelName,
  solution: ModelSolution,
  units: Display,
): string[] {
  const lines = [
    '',
    `${MODEL_WORDS[model].title} model (${solution.method === 'exact' ? 'exact' : 'best found by search'})`,
  ];
  if (solution.stiffest) {
    lines.push(
      `  ${spec.problem === 'beam' ? capital(noSafeText(spec, model, solution.stiffest, units)) : 'No design is safe, so none beats another.'}`,
    );
  }
  const table = solutionTable(spec, solution, units);
  if (table.rows.length > 0) lines.push(...tableLines(table));
  if (solution.reliable === null) lines.push('  No design has the required assurance.');
  if (solution.maximal) {
    const { heading, items } = maximalText(spec, solution.maximal, units);
    lines.push(`  ${heading}`, ...items.map((item) => `    ${item}`));
  }
  return lines;
}

export async function solveCommand(file: string, flags: Flags): Promise<void> {
  const reliability = readReliability(flags.reliability);
  const { scenario, spec } = await loadScenario(file);
  const result = await solve(scenario, {
    models: flags.model,
    criteria: flags.criterion,
    reliability,
    onProgress: progressTeller(),
  });
  if (flags.json) return printJson(result);
  const units = display(flags.units ?? systemOf(scenario));
  const models = Object.entries(result.models).flatMap(([model, solution]) =>
    solutionLines(spec, model as ModelName, solution, units),
  );
  const notes =
    spec.problem === 'beam'
      ? [tieNote(spec), NOT_CHECKED].filter((note) => note !== undefined)
      : [];
  print([spec.name, ...models, '', RISK_NOTE, ...notes]);
}

export async function checkCommand(file: string, flags: Flags): Promise<void> {
  const { scenario, spec } = await loadScenario(file);
  const result = await check(scenario, { models: flags.model, onProgress: progressTeller() });
  if (spec.problem !== 'path' && spec.designs.length === 0)
    tell('Warning: designs: There are none to check. Add some under "designs".');
  if (flags.json) return printJson(result);
  const units = display(flags.units ?? systemOf(scenario));
  const models = Object.entries(result.models).flatMap(([model, { designs }]) => [
    '',
    `${MODEL_WORDS[model as ModelName].title} model`,
    ...tableLines(designsTable(spec, designs, units)),
    ...designs.flatMap(({ name, rival }) =>
      rival ? [`  The rival that beats ${JSON.stringify(name)}: ${choiceText(rival, units)}`] : [],
    ),
  ]);
  print([spec.name, ...models, ...(spec.problem === 'beam' ? ['', NOT_CHECKED] : [])]);
}
