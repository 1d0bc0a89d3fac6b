import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { beamAnalysis } from '../api/beamAnalysis.js';
import { chosenModels } from '../api/options.js';
import { createCancellation } from '../numeric/cancellation.js';
import { indices } from '../numeric/vector.js';
import type { Beam } from '../problems/beam/beam.js';
import { checkName } from '../report/checks.js';
import { REPORT_FILES, type ReportKind } from '../report/files.js';
import { DEFAULT_STEP } from '../report/tables.js';
import { entryName } from '../report/words.js';
import { quote } from '../units/quote.js';
import { refuse } from '../scenario/error.js';
import { readStep } from '../scenario/step.js';
import { compare, type Entry } from '../studies/compare.js';
import { reportData } from '../studies/reportData.js';
import { loadScenario, refuseFile, unitsFor } from './input.js';
import { readReliability, type Flags } from './solve.js';
import { tell } from './terminal.js';

export interface ReportFlags extends Flags {
  out: string;
  design?: string;
  check?: string;
  step?: string;
  response?: boolean;
  appendix?: boolean;
}

function kindOf({ out, response, appendix }: ReportFlags): ReportKind {
  const extension = extname(out).toLowerCase();
  if (response && extension !== '.csv') refuse('--response', 'This goes with a .csv file.');
  if (appendix && extension !== '.html') refuse('--appendix', 'This goes with an .html file.');
  if (appendix) return 'appendix';
  const kind = (Object.keys(REPORT_FILES) as ReportKind[]).find(
    (name) => REPORT_FILES[name].extension === extension,
  );
  return response
    ? 'response'
    : (kind ?? refuse('--out', 'Give a path that ends in .html, .csv or .inp.'));
}

function checkOf(beam: Beam, kind: ReportKind, given: string | undefined): number | undefined {
  if (given === undefined) return undefined;
  if (kind !== 'deck' && kind !== 'response')
    refuse('--check', 'This goes with an .inp file, or with --response.');
  const names = beam.limits.map((_, i) => checkName(beam, i));
  const wanted = given.trim().toLowerCase();
  const all = indices(names.length);
  const matches = [
    all.filter((i) => String(i + 1) === wanted),
    all.filter((i) =>
      [names[i], beam.limits[i].name].some((name) => name?.toLowerCase() === wanted),
    ),
    all.filter((i) => beam.limits[i].type === wanted),
  ].find((found) => found.length > 0);
  if (matches?.length === 1) return matches[0];
  const listed = names.map((name, i) => `${i + 1} (${quote(name)})`).join(', ');
  return refuse('--check', `${quote(given)} does not name one check. Choose from ${listed}.`);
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
  // A saved file's models, units and step stand in for those options.
  const { view = {} } = beam;
  const models = chosenModels(beam, flags.model ?? view.models);
  const units = unitsFor(scenario, { units: flags.units ?? view.units });
  const check = checkOf(beam, kind, flags.check);
  const step =
    flags.step === undefined && view.step
      ? { value: view.step }
      : readStep(flags.step ?? DEFAULT_STEP[units.system], beam.length);
  if ('problem' in step) refuse('--step', step.problem);

  const analysis = await beamAnalysis(beam, createCancellation());
  const assurance = level === undefined ? undefined : { model: models[models.length - 1], level };
  const comparison = await compare(analysis, {
    models,
    assurance,
    conventional: kind === 'appendix',
    own: indices(beam.designs.length),
  });
  if (assurance && !comparison.solutions[assurance.model]!.reliable)
    tell('Warning: No design was found with the required assurance.');
  const chosen = choose(comparison.entries, flags.design);
  const data = await reportData(analysis, comparison, chosen, { kind, step: step.value, check });
  const text = REPORT_FILES[kind].write({ ...data, beam, scenario, units, warnings });
  await writeFile(flags.out, text).catch((error) => refuseFile('write', flags.out, error));
  tell(
    `Wrote ${flags.out}${kind === 'designs' ? '' : `, for the design ${quote(entryName(chosen))}`}.`,
  );
}
