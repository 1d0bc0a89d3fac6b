// A rating, as a load of the kind that was typed.
import type { RateResult, Rating } from '../api/rate.js';
import { SLACK } from '../numeric/tolerances.js';
import type { Beam } from '../problems/beam/beam.js';
import { identifierOf, kindOf } from '../problems/beam/limits/limit.js';
import type { TextTable } from '../problems/beam/working/steps.js';
import { caseNames } from '../scenario/beam/loadCases.js';
import { LOAD_SIZES } from '../scenario/beam/loads.js';
import type { BeamScenarioV3 } from '../scenario/format.js';
import { MEASURES, type Display, type Measure } from '../units/display.js';
import { splitFloorLoad } from '../units/floorLoad.js';
import { formatNumber } from '../units/format.js';
import { valueOf } from '../units/quantity.js';
import { capital } from './words.js';

/** Rounded down, since a rating is a limit. */
function roundedDown(value: number): string {
  const unit = value === 0 ? 1 : 10 ** (Math.floor(Math.log10(Math.abs(value))) - 2);
  return formatNumber(Math.trunc((value / unit) * (1 + SLACK)) * unit);
}

/** The size in SI that every load of the case has, if they have one. A floor load's is its pressure. */
function sizeOfCase(
  scenario: BeamScenarioV3,
  name: string,
): { value: number; measure: Measure } | undefined {
  const names = caseNames(scenario);
  const sizes = scenario.loads
    .filter((_, i) => names[i] === name)
    .flatMap((load) => Object.entries(load).filter(([key]) => key in LOAD_SIZES))
    .map(([key, text]) => {
      const pressure = splitFloorLoad(text)?.pressure;
      const measure = pressure ? 'pressure' : LOAD_SIZES[key];
      return { value: valueOf(pressure ?? text, MEASURES[measure].dimension), measure };
    });
  const [first] = sizes;
  return sizes.every(({ value, measure }) => value === first.value && measure === first.measure)
    ? first
    : undefined;
}

export function ratingTable(
  scenario: BeamScenarioV3,
  beam: Beam,
  result: RateResult,
  units: Display,
  reliability?: number,
): TextTable {
  const ways: [string, Rating | undefined][] = [
    ['By the usual calculation', result.conventional],
    [`${formatNumber(100 * (reliability ?? 0))}% sure of stiffness`, result.possibility],
    ['Across your ranges', result.interval],
  ];
  const size = sizeOfCase(scenario, result.case);
  const { max } = beam.loadCases.find(({ name }) => name === result.case)!.scale.cuts[0];
  const loadAt = (factor: number): string =>
    size
      ? `${roundedDown(units.value(size.value * max * factor, size.measure))} ${units.unit(size.measure)}`
      : '–';
  const titleOfCheck = (governs: string): string =>
    beam.limits.find(({ id }) => id === governs)?.name ?? capital(governs);
  return {
    words: 1,
    head: ['', 'Load', 'Times yours', 'Governed by'],
    rows: ways.flatMap(([way, rating]) => {
      if (!rating) return [];
      const { factor, governs } = rating;
      const load = factor === 0 ? 'none: it fails without it' : loadAt(factor);
      return [[way, load, roundedDown(factor), titleOfCheck(governs)]];
    }),
  };
}

/** Where strength sets the rating, no modulus and no load test bears on it. Buckling rests on both. */
export function ratingNote(beam: Beam, { interval }: RateResult): string | undefined {
  const limit = beam.limits.find((one) => identifierOf(one) === interval.governs);
  return limit && kindOf(limit).ofStrength && limit.kind !== 'buckling'
    ? 'Strength governs, so this is only as sure as the strength that was given, as one value or as a range.'
    : undefined;
}
