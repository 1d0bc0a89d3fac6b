import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { beamAnalysis } from '../api/beamAnalysis.js';
import { compare, type Entry } from '../studies/compare.js';
import { cutList } from '../studies/cuts.js';
import { chosenModels } from '../api/options.js';
import { indices } from '../numeric/vector.js';
import { createCancellation } from '../numeric/cancellation.js';
import { REPORT_FILES, type ReportKind } from '../report/files.js';
import { DEFAULT_STEP } from '../report/tables.js';
import { entryName } from '../report/words.js';
import { display, systemOf } from '../units/display.js';
import { quote, refuse } from '../scenario/error.js';
import { readStep } from '../scenario/step.js';
import { checkWorkings } from '../studies/detail.js';
import { loadScenario, refuseFile } from './input.js';
import { readReliability, type Flags } from './solve.js';
import { tell } from './terminal.js';

export interface ReportFlags extends Flags {
  out: string;
  design?: string;
  step?: string;
  response?: boolean;
}

function kindOf({ out, response }: ReportFlags): ReportKind {
  const extension = extname(out).toLowerCase();
  if (response && extension !== '.csv') refuse('--response', 'This goes with a .csv file.');
  const kind = (Object.keys(REPORT_FILES) as ReportKind[]).find(
    (name) => REPORT_FILES[name].extension === extension,
  );
  return response
    ? 'response'
    : (kind ?? refuse('--out', 'Give a path that ends in .html, .csv or .inp.'));
}

function choose(entries: Entry[], name: string | undefined): Entry {
  if (name === undefined)
    return (
      entries.find(({ role }) => role === 'reliable') ??
      entries.find(({ role }) => role === 'maximin') ??
      entries[0]
    );
  return (
    entries.find((entry) => entry.name === name) ??
    entries.find((entry) =>
      [entry.id, entryName(entry).toLowerCase()].includes(name.toLowerCase()),
    ) ??
    refuse(
      '--design',
      `There is no design called ${quote(name)}. Choose from ${entries
        .slice(0, 20)
        .map((entry) => quote(entryName(entry)))
        .join(', ')}.`,
    )
  );
}

export async function reportCommand(file: string, flags: ReportFlags): Promise<void> {
  const kind = kindOf(flags);
  const level = readReliability(flags.reliability);
  const { scenario, spec: beam, warnings } = await loadScenario(file);
  if (beam.problem !== 'beam')
    refuse('problem', `Reports are for beams, and this is a ${beam.problem} problem. Use solve.`);
  const models = chosenModels(beam, flags.model);
  const units = display(flags.units ?? systemOf(scenario));
  const step = readStep(flags.step ?? DEFAULT_STEP[units.system], beam.length);
  if ('problem' in step) refuse('--step', step.problem);

  const analysis = await beamAnalysis(beam, createCancellation());
  const assurance = level === undefined ? undefined : { model: models[models.length - 1], level };
  const comparison = await compare(analysis, {
    models,
    assurance,
    own: indices(beam.designs.length),
  });
  if (assurance && !comparison.solutions[assurance.model]!.reliable)
    tell('Warning: No design has the required assurance.');
  const chosen = choose(comparison.entries, flags.design);
  const cuts = await cutList(analysis, models, chosen.design, step.value);
  const checks = await checkWorkings(analysis, chosen.design);
  const text = REPORT_FILES[kind].write({
    beam,
    comparison,
    chosen,
    checks,
    cuts,
    units,
    warnings,
  });
  await writeFile(flags.out, text).catch((error) => refuseFile('write', flags.out, error));
  tell(
    `Wrote ${flags.out}${kind === 'designs' ? '' : `, for the design ${quote(entryName(chosen))}`}.`,
  );
}
