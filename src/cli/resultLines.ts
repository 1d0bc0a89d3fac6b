// What solve and check print for a person to read.
import type { Analysis } from '../api/analysis.js';
import type { BeamAnalysis } from '../api/beamAnalysis.js';
import type {
  Assessment,
  CheckedDesign,
  CheckResult,
  ModelSolution,
  SolveResult,
} from '../api/types.js';
import type { ModelName } from '../decision/models/model.js';
import { noSafeText, tieNote } from '../report/answer.js';
import { checkRows } from '../report/checks.js';
import { notCheckedText, restraintText } from '../report/notChecked.js';
import {
  choiceText,
  designsTable,
  maximalText,
  namedDesigns,
  solutionTable,
} from '../report/results.js';
import { capital, MODEL_WORDS, RISK_NOTE } from '../report/words.js';
import type { Spec } from '../scenario/spec.js';
import { checkWorkings } from '../studies/detail.js';
import type { Display } from '../units/display.js';
import { indented, tableLines } from './terminal.js';

export interface Context {
  spec: Spec;
  analysis: Analysis;
  units: Display;
}

const CHECKS_NOTE =
  'A check shows its response as a share of its limit. "Usual" is the usual calculation: the loads at their worst, the least strengths and the likely moduli. "At worst" is attained within your ranges; "Bound" is proved never to be exceeded there, and "Passes" rests on it.';

/** A row for each check of each design. Designs that are the same share their rows. */
async function checkTables(
  { spec, analysis: opened, units }: Context,
  named: [string, Assessment][],
): Promise<string[]> {
  if (spec.problem !== 'beam') return [];
  const analysis = opened as BeamAnalysis;
  const distinct = new Map<string, { names: string[]; design: Assessment }>();
  for (const [name, design] of named) {
    const key = analysis.designOf(design).join();
    distinct.set(key, { names: [...(distinct.get(key)?.names ?? []), name], design });
  }
  const lines: string[] = [];
  for (const { names, design } of distinct.values()) {
    const x = analysis.designOf(design);
    const { beam } = analysis.mechanicsOf(x);
    const rows = checkRows(beam, design.checks!, await checkWorkings(analysis, x), units);
    const table = tableLines({
      words: 7,
      head: ['Check', 'Usual', 'At worst', 'Bound', 'Result', 'Where', 'Worst with'],
      rows: rows.map(({ name, usual, worst, bound, verdict, governs, at, cause }) => [
        name,
        usual,
        worst,
        bound,
        governs ? `${verdict}, governs` : verdict,
        at,
        cause,
      ]),
    });
    lines.push('', `  Checks: ${names.join('; ')}`, ...indented(table));
  }
  return lines;
}

function noSafeLine({ spec, units }: Context, model: ModelName, solution: ModelSolution): string {
  return spec.problem === 'beam'
    ? capital(noSafeText(spec, model, solution.stiffest!, units, solution.method === 'exact'))
    : 'No safe design was found, so none is ruled out.';
}

async function solutionLines(
  context: Context,
  model: ModelName,
  solution: ModelSolution,
): Promise<string[]> {
  const { spec, units } = context;
  const method = solution.method === 'exact' ? 'exact' : 'best found by search';
  const lines = ['', `${MODEL_WORDS[model].title} model (${method})`];
  if (solution.stiffest) lines.push(`  ${noSafeLine(context, model, solution)}`);
  const table = solutionTable(spec, solution, units);
  if (table.rows.length > 0) lines.push(...tableLines(table));
  if (solution.reliable === null) lines.push('  No design was found with the required assurance.');
  if (solution.conventional === null) lines.push('  No design passes the usual calculation.');
  lines.push(...(await checkTables(context, namedDesigns(solution))));
  if (solution.maximal) {
    const { heading, items, table: listed } = maximalText(spec, solution.maximal, units);
    const members = [...(listed ? tableLines(listed) : []), ...indented(items)];
    lines.push('', ...indented([heading, ...members]));
  }
  return lines;
}

function notes(spec: Spec): string[] {
  if (spec.problem !== 'beam') return [];
  return [
    CHECKS_NOTE,
    ...(spec.kind === 'beam' ? [restraintText(spec)] : []),
    notCheckedText(spec),
  ];
}

export async function solveLines(context: Context, { models }: SolveResult): Promise<string[]> {
  const { spec } = context;
  const lines = [spec.name];
  for (const [model, solution] of Object.entries(models))
    lines.push(...(await solutionLines(context, model as ModelName, solution)));
  const tie = spec.problem === 'beam' && tieNote(spec);
  return [...lines, '', RISK_NOTE, ...(tie ? [tie] : []), ...notes(spec)];
}

function rivalLines(
  spec: Spec,
  { name, rival, likelyRival }: CheckedDesign,
  units: Display,
): string[] {
  const quoted = JSON.stringify(name);
  if (rival) return [`The rival that beats ${quoted}: ${choiceText(spec, rival, units)}`];
  return likelyRival
    ? [
        `A rival seems to beat ${quoted}, but that is not proved: ${choiceText(spec, likelyRival, units)}`,
      ]
    : [];
}

export async function checkLines(context: Context, { models }: CheckResult): Promise<string[]> {
  const { spec, units } = context;
  const verdicts = Object.entries(models).flatMap(([model, { designs }]) => [
    '',
    `${MODEL_WORDS[model as ModelName].title} model`,
    ...tableLines(designsTable(spec, designs, units)),
    ...indented(designs.flatMap((design) => rivalLines(spec, design, units))),
  ]);
  // The checks are the same under every model.
  const [{ designs }] = Object.values(models);
  const checks = await checkTables(
    context,
    designs.map((design) => [design.name, design]),
  );
  const searched = Object.values(models).some((one) => one.designs.some(({ exact }) => !exact));
  const footer = [
    ...(searched ? ['"No rival found" is the result of a search, not a proof.'] : []),
    ...notes(spec),
  ];
  return [spec.name, ...verdicts, ...checks, ...(footer.length > 0 ? ['', ...footer] : [])];
}
