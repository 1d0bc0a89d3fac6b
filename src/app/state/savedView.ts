// The settings of the view that files and links keep, under the scenario's `view`.
import { modelsFor } from '../../api/options.js';
import type { ScenarioV3, ViewEntry } from '../../scenario/format.js';
import { readChance } from '../../scenario/view.js';
import { formatNumber } from '../../units/format.js';
import { valueOf } from '../../units/quantity.js';
import type { View } from './store.js';
import { assuranceOf, viewFor } from './view.js';

/** The view in which a scenario opens. What its file says wrongly is left out. */
export function openingView(scenario: ScenarioV3): View {
  const usual = viewFor(scenario);
  const saved = scenario.view ?? {};
  const known = modelsFor({ problem: scenario.problem ?? 'beam' });
  const models = known.filter((model) => saved.models?.includes(model));
  const chance = readChance(String(saved.assurance));
  const assurance = 'value' in chance ? `${formatNumber(100 * chance.value, 12)}%` : '';
  return {
    ...usual,
    ...(models.length > 0 && { models }),
    ...(saved.units && saved.units !== usual.units && { units: saved.units, unitsChosen: true }),
    ...(saved.step !== undefined && { step: saved.step }),
    assurance,
    assuranceModel: known.find((model) => model === saved.assuranceModel) ?? usual.assuranceModel,
    selected: saved.selected ?? usual.selected,
  };
}

/** The scenario, with each setting that is not the usual one. */
export function withView(scenario: ScenarioV3, view: View): ScenarioV3 {
  const { view: _, ...bare } = scenario;
  const usual = viewFor(scenario);
  const asked = assuranceOf(view);
  const selected = view.selected === 'rival' ? view.rival?.of : view.selected;
  const step = valueOf(view.step, 'length');
  const entry: ViewEntry = {
    ...(view.models.join() !== usual.models.join() && { models: view.models }),
    ...(asked && { assurance: view.assurance, assuranceModel: asked.model }),
    ...(step > 0 &&
      'length' in scenario &&
      step <= valueOf(scenario.length, 'length') && { step: view.step }),
    ...(view.units !== usual.units && { units: view.units }),
    ...(selected && selected !== usual.selected && { selected }),
  };
  return Object.keys(entry).length > 0 ? { ...bare, view: entry } : bare;
}
