// What follows from the view's settings.
import { DEFAULT_MODELS, modelsFor } from '../../api/options.js';
import { MODEL_NAMES, type ModelName } from '../../decision/models/model.js';
import type { Beam } from '../../problems/beam/beam.js';
import { DEFAULT_STEP } from '../../report/tables.js';
import type { ScenarioV3 } from '../../scenario/format.js';
import { readStep } from '../../scenario/step.js';
import { readChance } from '../../scenario/view.js';
import { systemOf } from '../../units/display.js';
import { formatNumber } from '../../units/format.js';
import { readSmallNumber, type Reading } from '../../units/number.js';
import { setView, state, type View } from './store.js';

/** The model that uses all that a beam's materials give, if the default two do not. */
export function modelOfData(scenario: ScenarioV3): ModelName | undefined {
  const materials = 'materials' in scenario ? Object.values(scenario.materials) : [];
  const distributions = materials.flatMap(
    ({ modulus }) => (typeof modulus === 'object' && modulus.distribution) || [],
  );
  if (materials.some(({ treatAs }) => treatAs && treatAs !== 'interval')) return 'mixed';
  if (distributions.length === 0) return undefined;
  return distributions.some(({ mean }) => Array.isArray(mean)) ? 'pbox' : 'probability';
}

/** A scenario opens in its own units, with the recommendation selected. A beam's other models wait to be asked for. */
export function viewFor(scenario: ScenarioV3): View {
  const models =
    scenario.problem === 'linear' || scenario.problem === 'path'
      ? modelsFor({ problem: scenario.problem })
      : DEFAULT_MODELS;
  return {
    units: systemOf(scenario),
    models: [...models],
    assurance: '',
    assuranceModel: 'possibility',
    selected: models[0],
  };
}

/** At least one model stays on. */
export function switchModel(model: ModelName, on: boolean): void {
  const { view } = state();
  const models = MODEL_NAMES.filter((name) => (name === model ? on : view.models.includes(name)));
  setView(models.length > 0 ? { models, rival: undefined } : {});
}

export const readAssurance = (text: string): Reading | undefined =>
  text.trim() === '' ? undefined : readChance(text);

export function assuranceOf({
  assurance,
  assuranceModel,
  models,
}: View): { model: ModelName; level: number } | undefined {
  const reading = readAssurance(assurance);
  const model = models.includes(assuranceModel) ? assuranceModel : models[models.length - 1];
  return reading && 'value' in reading ? { model, level: reading.value } : undefined;
}

/** The cut list's step: the one typed if it can be read, and else the default. */
export function stepOf({ step, units }: View, { length }: Beam): number {
  const readings = [step ?? '', DEFAULT_STEP[units]].map((text) => readStep(text, length));
  return readings.find((reading) => 'value' in reading)?.value ?? length / 1000;
}

export const DESIGNS_PER_PAGE = 4;

/** The index of the user's own design that an entry's id names. */
export function ownIndex(id: string | undefined): number | undefined {
  return id?.startsWith('own-') ? Number(id.slice(4)) : undefined;
}

/** The user's designs are shown a page at a time: the page of the selected one. */
export function shownDesigns({ selected, rival }: View, count: number): number[] {
  const focus = Math.min(
    ownIndex(selected === 'rival' ? rival?.of : selected) ?? 0,
    Math.max(0, count - 1),
  );
  const first = focus - (focus % DESIGNS_PER_PAGE);
  return Array.from({ length: Math.min(DESIGNS_PER_PAGE, count - first) }, (_, i) => first + i);
}

/** A bare number is a percentage, or below 1 a plain chance. The design asked for becomes the selected one. */
export function requireAssurance(typed: string): void {
  const text = typed.trim();
  const bare = readSmallNumber(text);
  const assurance =
    'value' in bare ? `${formatNumber(bare.value * (bare.value < 1 ? 100 : 1), 12)}%` : text;
  setView(assurance === '' ? { assurance } : { assurance, selected: 'reliable' });
}

/** What a link adds to its scenario's `view`: a rival on show, and the selected check. */
export function viewParameters({ rival, selected, check }: View): string {
  const parameters = new URLSearchParams({
    ...(rival && { rival: rival.of, beatenUnder: rival.model, selected }),
    ...(check !== undefined && { check: String(check) }),
  });
  return parameters.size > 0 ? `&${parameters}` : '';
}

/** Links of version 1 also have the models and the assurance there. */
export function applyViewParameters(fragment: string): void {
  const parameters = new URLSearchParams(fragment);
  const known = modelsFor({ problem: state().work.scenario.problem ?? 'beam' });
  const models = known.filter((model) => parameters.get('models')?.split(' ').includes(model));
  const [assuranceModel, model] = ['under', 'beatenUnder'].map((key) =>
    known.find((one) => one === parameters.get(key)),
  );
  const [of, check, assurance] = ['rival', 'check', 'assurance'].map((key) => parameters.get(key));
  setView({
    ...(models.length > 0 && { models }),
    ...(assuranceModel && { assuranceModel }),
    ...(of &&
      model &&
      state().view.models.includes(model) && {
        rival: { of, model },
        selected: parameters.get('selected') ?? of,
      }),
    ...(check && /^\d+$/.test(check) && { check: Number(check) }),
  });
  if (assurance) requireAssurance(assurance);
}
