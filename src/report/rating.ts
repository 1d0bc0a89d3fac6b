// A rating, in the units in which its loads were typed.

import type { RateResult, Rating } from '../api/rate.js';
import { SLACK } from '../numeric/tolerances.js';
import type { Beam } from '../problems/beam/beam.js';
import type { TextTable } from '../problems/beam/working/steps.js';
import { caseNames } from '../scenario/beam/loadCases.js';
import type { BeamScenarioV3 } from '../scenario/format.js';
import { splitFloorLoad } from '../units/floorLoad.js';
import { formatNumber } from '../units/format.js';
import { capital } from './words.js';

/** Rounded down, since a rating is a limit. */
function roundedDown(value: number): string {
  const unit = value === 0 ? 1 : 10 ** (Math.floor(Math.log10(Math.abs(value))) - 2);
  return formatNumber(Math.trunc((value / unit) * (1 + SLACK)) * unit);
}

/** "2.5 kN/m²" where every load of the case has one size; otherwise undefined. */
function ratedLoad(
  scenario: BeamScenarioV3,
  beam: Beam,
  name: string,
  factor: number,
): string | undefined {
  const names = caseNames(scenario);
  const sizes = scenario.loads
    .filter((_, i) => names[i] === name)
    .flatMap((load) =>
      Object.entries(load).flatMap(([key, text]) =>
        /force|intensity|pressure|moment/i.test(key) ? String(text) : [],
      ),
    );
  const typed =
    new Set(sizes).size === 1 &&
    /^\s*(-?\d+(?:\.\d+)?)\s*([a-z][^*×]*)$/i.exec(splitFloorLoad(sizes[0])?.pressure ?? sizes[0]);
  const { max } = beam.loadCases.find((loadCase) => loadCase.name === name)!.scale.cuts[0];
  return typed
    ? `${roundedDown(Number(typed[1]) * max * factor)} ${typed[2].replace('^2', '²')}`
    : undefined;
}

export function ratingTable(
  scenario: BeamScenarioV3,
  beam: Beam,
  result: RateResult,
  reliability?: number,
): TextTable {
  const ways: [string, Rating | undefined][] = [
    ['By the usual calculation', result.conventional],
    [`At least ${formatNumber(100 * (reliability ?? 0))}% sure`, result.possibility],
    ['Across your ranges', result.interval],
  ];
  const titleOfCheck = (governs: string): string =>
    beam.limits.find(({ id }) => id === governs)?.name ?? capital(governs);
  return {
    words: 1,
    head: ['', 'Load', 'Times yours', 'Governed by'],
    rows: ways.flatMap(([way, rating]) => {
      if (!rating) return [];
      const { factor, governs } = rating;
      const load =
        factor === 0 ? 'none: it fails without it' : ratedLoad(scenario, beam, result.case, factor);
      return [[way, load ?? '–', roundedDown(factor), titleOfCheck(governs)]];
    }),
  };
}
