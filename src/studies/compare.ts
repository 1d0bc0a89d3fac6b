// Every design worth showing, judged under every chosen model: what the app and the reports present.
import { answer, solutionOf, type Question, type Reply } from '../api/answers.js';
import type { BeamAnalysis } from '../api/beamAnalysis.js';
import type { Check, CheckedDesign, ModelSolution } from '../api/types.js';
import { againstOthers, checkedDesign, verdictOn } from '../api/verdicts.js';
import type { Design } from '../decision/core/design.js';
import type { ModelName } from '../decision/models/model.js';
import { checkpoint, inTurn } from '../numeric/cancellation.js';
import type { Optimiser, Verdict } from '../optimise/optimiser.js';
import { isSoleDesign } from '../problems/beam/search/space.js';
import { detailOf, type Detail } from './detail.js';

export interface Entry {
  /** Stays the same as the scenario changes, so that a selection can follow it. */
  id: string;
  role: 'maximin' | 'stiffest' | 'reliable' | 'conventional' | 'own' | 'rival';
  /** The model whose answer it is, or under which it is a rival. */
  model?: ModelName;
  /** The user's name for one of their own. */
  name?: string;
  /** Set where the beam has no other design. */
  sole?: boolean;
  /** Its lengths, followed by its option for each choice; and those two apart. */
  design: Design;
  lengths: number[];
  picks: number[];
  /** These three are the same under every model, and known before its verdicts are. */
  gain: number;
  checks: Check[];
  detail: Detail;
  under: Partial<Record<ModelName, CheckedDesign>>;
}

export interface Comparison {
  models: ModelName[];
  assurance: ComparisonRequest['assurance'];
  /** Whether the best design by the usual calculation was sought. */
  conventional?: boolean;
  /** What a failure counts as, which can hang on the interval maximin. */
  penalty: number;
  solutions: Partial<Record<ModelName, ModelSolution>>;
  entries: Entry[];
}

export interface ComparisonRequest {
  models: ModelName[];
  /** Adds the best design of this lower probability under this model. */
  assurance?: { model: ModelName; level: number };
  /** Adds the best design by the usual calculation, if any passes that. */
  conventional?: boolean;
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

/** While one design is dragged, nothing about the others is worked out again. */
const MOST_KEPT = 500;
interface Known extends Pick<Entry, 'design' | 'lengths' | 'picks' | 'gain' | 'checks' | 'detail'> {
  /** A verdict stands for as long as its model's best designs do. */
  verdicts: WeakMap<Optimiser, { verdict: Verdict; checked: CheckedDesign }>;
}
const cache = new WeakMap<BeamAnalysis, Map<string, Known>>();

async function known(analysis: BeamAnalysis, design: Design): Promise<Known> {
  if (!cache.has(analysis) || cache.get(analysis)!.size > MOST_KEPT) cache.set(analysis, new Map());
  const designs = cache.get(analysis)!;
  const key = design.join();
  if (!designs.has(key)) {
    const n = analysis.beam.segments.length;
    const detail = await detailOf(analysis, design);
    const { gain, checks } = await analysis.assess('interval', design);
    designs.set(key, {
      design,
      lengths: design.slice(0, n),
      picks: design.slice(n),
      gain,
      checks: checks!,
      detail,
      verdicts: new WeakMap(),
    });
  }
  return designs.get(key)!;
}

/** `onPart` hears of the designs before their verdicts, which can take far longer. */
export async function compare(
  analysis: BeamAnalysis,
  { models, assurance, conventional, own, rival }: ComparisonRequest,
  onPart?: (part: Comparison, fraction: number) => unknown,
): Promise<Comparison> {
  const comparison: Comparison = {
    models,
    assurance,
    conventional,
    penalty: analysis.problem.penalty,
    solutions: {},
    entries: [],
  };
  const { solutions, entries } = comparison;
  const questions = models.map((model): Question => ({
    model,
    criteria: conventional ? ['maximin', 'conventional'] : ['maximin'],
    reliability: assurance?.model === model ? assurance.level : undefined,
  }));
  const given = await inTurn(
    own,
    async (i) => (await known(analysis, analysis.designs[i].design)).design,
  );
  const answers = await answer(analysis, questions, given);

  async function entryOf(
    identity: Pick<Entry, 'id' | 'role' | 'model' | 'name'>,
    x: Design,
  ): Promise<Entry> {
    const { verdicts, ...rest } = await known(analysis, x);
    const under: Entry['under'] = {};
    for (const { model, optimiser } of answers)
      if (verdicts.has(optimiser)) under[model] = verdicts.get(optimiser)!.checked;
    return { ...identity, ...rest, under, ...(isSoleDesign(analysis.beam) && { sole: true }) };
  }

  async function judge({ design }: Entry, { model, optimiser }: Reply): Promise<CheckedDesign> {
    const describe = (verdict: Verdict): Promise<CheckedDesign> =>
      checkedDesign(analysis, model, { name: '', design }, verdict);
    const { verdicts } = await known(analysis, design);
    if (!verdicts.has(optimiser)) {
      await checkpoint(analysis.problem.cancellation);
      const verdict = await verdictOn(optimiser, design);
      verdicts.set(optimiser, { verdict, checked: await describe(verdict) });
    }
    const { verdict, checked } = verdicts.get(optimiser)!;
    const others = entries.map((entry) => entry.design);
    const last = await againstOthers(analysis, optimiser, { design, verdict }, others);
    return last === verdict ? checked : describe(last);
  }

  for (const reply of answers) {
    const { model } = reply;
    const { maximin, stiffest } = (solutions[model] = await solutionOf(analysis, reply));
    const role = maximin ? 'maximin' : 'stiffest';
    entries.push(
      await entryOf({ id: model, role, model }, analysis.designOf((maximin ?? stiffest)!)),
    );
  }
  const reliable = assurance && solutions[assurance.model]?.reliable;
  if (reliable)
    entries.push(
      await entryOf(
        { id: 'reliable', role: 'reliable', model: assurance.model },
        analysis.designOf(reliable),
      ),
    );
  const usual = answers[0].conventional?.design;
  if (usual) entries.push(await entryOf({ id: 'conventional', role: 'conventional' }, usual));
  for (const i of own) {
    const { name, design } = analysis.designs[i];
    entries.push(await entryOf({ id: ownId(i), role: 'own', name }, design));
  }

  for (let i = 0; i < entries.length; i++) {
    const entry = entries[i];
    if (models.some((model) => !entry.under[model]))
      await onPart?.(comparison, (i + 1) / (entries.length + 1));
    for (const reply of answers) entry.under[reply.model] = await judge(entry, reply);
    const beater = rival?.of === entry.id ? entry.under[rival.model]?.rival : undefined;
    if (beater)
      entries.splice(
        i + 1,
        0,
        await entryOf(
          { id: 'rival', role: 'rival', model: rival!.model },
          analysis.designOf(beater),
        ),
      );
  }
  return comparison;
}
