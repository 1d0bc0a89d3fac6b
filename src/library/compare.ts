// Every design worth showing, judged under every chosen model: what the app and the reports present.
import type { Beam } from '../beam/beam.js';
import type { ModelName } from '../models/model.js';
import type { Analysis } from './analysis.js';
import { checkUnder, poolDesigns, solveUnder, type Question } from './answers.js';
import type { CheckedDesign, ModelSolution } from './types.js';

export interface Entry {
  /** Stays the same as the scenario changes, so that a selection can follow it. */
  id: string;
  role: 'maximin' | 'stiffest' | 'reliable' | 'own' | 'rival';
  /** The model whose answer it is, or under which it is a rival. */
  model?: ModelName;
  /** The user's name for one of their own. */
  name?: string;
  lengths: number[];
  under: Partial<Record<ModelName, CheckedDesign>>;
}

export interface Comparison {
  models: ModelName[];
  assurance: ComparisonRequest['assurance'];
  solutions: Partial<Record<ModelName, ModelSolution>>;
  entries: Entry[];
}

export interface ComparisonRequest {
  models: ModelName[];
  /** Adds the best design of this lower probability under this model. */
  assurance?: { model: ModelName; level: number };
  /** Which of the beam's own designs to include. */
  own: number[];
  /** Adds, after that entry, what beats it under that model. */
  rival?: { of: string; model: ModelName };
}

export const ownId = (index: number): string => `own-${index}`;

/** A selection that names no entry falls on the first. */
export function selectedEntry(entries: Entry[], selected: string): Entry {
  return entries.find(({ id }) => id === selected) ?? entries[0];
}

const MOST_KEPT = 500;
const kept = new WeakMap<Analysis, Map<string, CheckedDesign>>();

/** While one design is dragged, the verdicts on the others are not worked out again. */
async function judged(
  analysis: Analysis,
  model: ModelName,
  { lengths }: Entry,
): Promise<CheckedDesign> {
  if (!kept.has(analysis) || kept.get(analysis)!.size > MOST_KEPT) kept.set(analysis, new Map());
  const verdicts = kept.get(analysis)!;
  const key = `${model} ${lengths.join()}`;
  if (!verdicts.has(key)) verdicts.set(key, await checkUnder(analysis, model, '', lengths));
  return verdicts.get(key)!;
}

/** `onPart` hears of the designs before their verdicts, which can take far longer. */
export async function compare(
  analysis: Analysis,
  beam: Beam,
  { models, assurance, own, rival }: ComparisonRequest,
  onPart?: (part: Comparison, fraction: number) => void,
): Promise<Comparison> {
  const comparison: Comparison = { models, assurance, solutions: {}, entries: [] };
  const { solutions, entries } = comparison;
  const questions = models.map((model): [ModelName, Question] => [
    model,
    {
      criteria: ['maximin'],
      reliability: assurance?.model === model ? assurance.level : undefined,
    },
  ]);
  await poolDesigns(analysis, questions);
  for (const [model, question] of questions) {
    const { maximin, stiffest } = (solutions[model] = await solveUnder(analysis, model, question));
    entries.push({
      id: model,
      role: maximin ? 'maximin' : 'stiffest',
      model,
      lengths: (maximin ?? stiffest)!.lengths!,
      under: {},
    });
  }
  const reliable = assurance && solutions[assurance.model]?.reliable;
  if (reliable)
    entries.push({
      id: 'reliable',
      role: 'reliable',
      model: assurance.model,
      lengths: reliable.lengths!,
      under: {},
    });
  for (const i of own) entries.push({ id: ownId(i), role: 'own', ...beam.designs[i], under: {} });

  for (let i = 0; i < entries.length; i++) {
    const entry = entries[i];
    onPart?.(comparison, (i + 1) / (entries.length + 1));
    for (const model of models) entry.under[model] = await judged(analysis, model, entry);
    const beater = rival?.of === entry.id ? entry.under[rival.model]?.rival : undefined;
    if (beater)
      entries.splice(i + 1, 0, {
        id: 'rival',
        role: 'rival',
        model: rival!.model,
        lengths: beater.lengths!,
        under: {},
      });
  }
  return comparison;
}
