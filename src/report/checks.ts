// A design's checks in words, for the app, the command and the calculation sheet.
// Each `beam` here has its choices made: see `withChoices`.
import type { Check } from '../api/types.js';
import { baysOf, isOverhang, isWeight, type Bay, type Load } from '../fem/member.js';
import { AGREEMENT, BOUND_GAP, SLACK } from '../numeric/tolerances.js';
import { bestBy, groupIndices, indices, sum } from '../numeric/vector.js';
import type { Beam } from '../problems/beam/beam.js';
import { writtenFactors } from '../problems/beam/limits/kind.js';
import { combinationsFor } from '../problems/beam/limits/kinds/displacement.js';
import { kindOf, titleOf, type Limit } from '../problems/beam/limits/limit.js';
import { combinationText, hasWood, STRENGTHS } from '../problems/beam/model/beam.js';
import { bayName, listText } from '../problems/beam/working/names.js';
import type { Working } from '../problems/beam/working/working.js';
import type { Combination } from '../standards/rules.js';
import { isExact, type Uncertain } from '../uncertainty/uncertain.js';
import type { Display } from '../units/display.js';
import { formatNumber } from '../units/format.js';
import { capital, shownStatus } from './words.js';

export const STATUS_WORDS: Record<Check['status'], string> = {
  passes: 'Passes',
  notProved: 'Not proved',
  mayFail: 'May fail',
  fails: 'Fails',
};

function ownName(beam: Beam, limit: Limit): string {
  const name = limit.name?.trim();
  if (limit.id) return name!;
  const title = titleOf(limit.type, beam.kind)!;
  if (!name) return title;
  if (!kindOf(limit).keywords.test(name)) return `${title}, ${name}`;
  return name.replace(/^\p{Ll}(?=[\p{Ll} ])/u, (letter) => letter.toUpperCase());
}

/** What is checked, with the user's name for it: "Deflection, live". Checks that would share a name are numbered. */
export function checkName(beam: Beam, index: number): string {
  const names = beam.limits.map((limit) => ownName(beam, limit));
  const alike = indices(names.length).filter((i) => names[i] === names[index]);
  return `${names[index]}${alike.length > 1 ? ` ${alike.indexOf(index) + 1}` : ''}`;
}

/** The index of the check that is most used at worst. */
export function governingCheck(checks: readonly Check[]): number {
  return bestBy(indices(checks.length), (i) => checks[i].utilisation[1]);
}

/** "Bending: 87%" */
export function governingText(beam: Beam, checks: readonly Check[]): string {
  const i = governingCheck(checks);
  return `${checkName(beam, i)}: ${utilisationText(checks[i].utilisation[1])}`;
}

/** A percentage that reads as 100% or less only when the limit is met. */
export function utilisationText(utilisation: number): string {
  let digits = utilisation < 1 ? 3 : 4;
  const shown = (): string => formatNumber(100 * utilisation, digits);
  while (utilisation > 1 + SLACK && shown() === '100') digits++;
  return `${utilisation < AGREEMENT ? 0 : shown()}%`;
}

/** The same rounded up, so that what is shown is a bound too. */
export function boundText(bound: number): string {
  if (bound < AGREEMENT) return utilisationText(bound);
  const place = 10 ** (Math.floor(Math.log10(bound)) - (bound < 1 ? 2 : 3));
  return utilisationText(Math.ceil(bound / (1 + SLACK) / place) * place);
}

/** Whether the proved bound is further above the worst case found than a proof usually leaves it. */
export const hasGap = ({ bound, utilisation }: Check): boolean =>
  bound > (1 + BOUND_GAP) * utilisation[1] + AGREEMENT;

export const combinationsText = (beam: Beam, combinations: Combination[]): string =>
  combinations.length > 1
    ? `the worst of ${combinations.length} combinations`
    : loadsText(beam, combinations[0].factors);

export const loadsText = (beam: Beam, factors: readonly number[]): string =>
  factors.every((factor) => factor === 1)
    ? 'all loads, unfactored'
    : combinationText(beam, factors);

/** "segment 2", "segments 1, 3 and 5", "segments 1 to 4". The indices rise from 0. */
export function numberedText(noun: string, which: readonly number[]): string {
  const runs: number[][] = [];
  which.forEach((i, k) => (i === which[k - 1] + 1 ? runs.at(-1)!.push(i + 1) : runs.push([i + 1])));
  const parts = runs.flatMap((run) =>
    run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run.map(String),
  );
  return `${noun}${which.length > 1 ? 's' : ''} ${listText(parts)}`;
}

function baysText(bays: readonly Bay[], which: readonly number[]): string {
  const spans = which.filter((i) => !isOverhang(bays[i]));
  const first = Number(isOverhang(bays[0]));
  if (spans.length < 2) return listText(which.map((i) => bayName(bays, i)));
  const overhangs = which.filter((i) => isOverhang(bays[i])).map((i) => bayName(bays, i));
  const numbers = spans.map((i) => i - first);
  return listText([numberedText('span', numbers), ...overhangs]);
}

/** The number of reactions beyond those that statics can find. */
export function redundancy({ kind, supports, hinges }: Beam): number {
  if (kind === 'bar') return supports.length - 1;
  return sum(supports.map(({ type }) => (type === 'fixed' ? 2 : 1))) - 2 - hinges.length;
}

function endOf(
  { cuts: [{ min, max }] }: Uncertain,
  value: number,
): 'lowest' | 'highest' | 'inside' {
  const near = (end: number): boolean => Math.abs(value - end) <= AGREEMENT * Math.abs(end);
  return near(min) ? 'lowest' : near(max) ? 'highest' : 'inside';
}

/** The uncertain moduli at a worst case, or nothing where they have no effect on it. */
function moduliText(
  beam: Beam,
  { segments, response, place, buckled, vibrating }: Working,
  units: Display,
): string {
  const materialOf = (i: number): Beam['materials'][number] =>
    beam.materials[beam.segments[i].material];
  const present = [...new Set(response.elements.map(({ segment }) => segment))];
  const uncertain = present.filter((i) => !isExact(materialOf(i).modulus));
  // Forces follow the ratios of the stiffnesses, and only in an indeterminate member.
  const scalesAsOne =
    present.every((i) => materialOf(i) === materialOf(present[0])) &&
    (present.length === 1 || materialOf(present[0]).oneBatch) &&
    !('value' in (materialOf(present[0]).shearModulus ?? {})) &&
    beam.supports.every(({ type }) => type !== 'spring');
  const byStiffness = place.result === 'displacement' || buckled || vibrating;
  if (!byStiffness && (redundancy(beam) === 0 || scalesAsOne)) return '';
  const groups = groupIndices(uncertain, (i) => {
    const end = endOf(materialOf(i).modulus, segments[i].modulus);
    return end === 'inside' ? units.text(segments[i].modulus, 'modulus') : end;
  }).map((group) => group.map((k) => uncertain[k]));
  return groups
    .map((group) => {
      const end = endOf(materialOf(group[0]).modulus, segments[group[0]].modulus);
      const values = new Set(group.map((i) => units.text(segments[i].modulus, 'modulus')));
      const [value] = values;
      const where = groups.length > 1 ? ` in ${numberedText('segment', group)}` : '';
      if (end === 'inside') return `E = ${value}${where}`;
      if (values.size === 1) return `${end} E (${value})${where}`;
      return `${end} E${where || ' in every segment'}`;
    })
    .join('; ');
}

function liesIn(load: Load, { from, to }: Bay, first: boolean): boolean {
  if (load.type === 'distributed') return load.from < to && load.to > from;
  return isWeight(load) || ('at' in load && (load.at > from || first) && load.at <= to);
}

/** Where and how heavily the uncertain load cases act at a worst case: "live on span 1 only". */
function patternText(beam: Beam, { factors, scales }: Working): string {
  const bays = baysOf(beam);
  return beam.loadCases
    .flatMap(({ name, scale }, c) => {
      const everywhere = scales[c].every((share) => share === scales[c][0]);
      if (factors[c] === 0 || (isExact(scale) && everywhere && scales[c][0] === scale.cuts[0].min))
        return [];
      const loaded = indices(bays.length).filter((b) =>
        beam.loads.some((load) => load.case === c && liesIn(load, bays[b], b === 0)),
      );
      const sizeIn = (b: number): string =>
        formatNumber(Math.abs(scales[c][b]) < AGREEMENT ? 0 : scales[c][b]);
      const acting = loaded.filter((b) => sizeIn(b) !== '0');
      if (acting.length === 0) return [`no ${name}`];
      const groups = groupIndices(acting, sizeIn).map((group) => group.map((k) => acting[k]));
      const parts = groups.map((group) => {
        const size = sizeIn(group[0]);
        if (group.length < loaded.length)
          return `${size === '1' ? '' : `× ${size} `}on ${baysText(bays, group)}`;
        const whole = loaded.length > 1 && beam.loadCases[c].bySpan ? ' throughout' : '';
        return size === '1' ? whole.trim() || 'in full' : `× ${size}${whole}`;
      });
      return [`${name} ${parts.join(', ')}${acting.length < loaded.length ? ' only' : ''}`];
    })
    .join('; ');
}

function strengthText(
  beam: Beam,
  limit: Limit,
  { segments, place }: Working,
  units: Display,
): string {
  const { strength } = segments[place.segment];
  const material = beam.materials[beam.segments[place.segment].material];
  const name = STRENGTHS.find((one) => kindOf(limit).needs(limit, beam, material).includes(one));
  const number = name && material[name];
  if (strength === undefined || !number || isExact(number)) return '';
  const value = units.text(strength, 'stress');
  return endOf(number, strength) === 'lowest' ? `lowest strength (${value})` : `strength ${value}`;
}

/** What makes a check worst: the load pattern, the moduli and the strength. */
export function causeText(beam: Beam, index: number, working: Working, units: Display): string {
  const causes = [
    beam.limits[index].kind === 'bearing' &&
      `the support at ${units.text(working.place.at, 'span')}`,
    beam.limits[index].type === 'deflection' &&
      working.place.value < 0 &&
      `${bayName(baysOf(beam), working.place.bay)} rises`,
    patternText(beam, working),
    moduliText(beam, working, units),
    strengthText(beam, beam.limits[index], working, units),
  ];
  return (
    working.reason ??
    (causes.filter(Boolean).join('; ') ||
      (beam.limits[index].id ? '' : 'nothing uncertain affects it'))
  );
}

/** One check as text. What needs its working is empty without one. */
export interface CheckRow {
  name: string;
  combination: string;
  likely: string;
  usual: string;
  worst: string;
  bound: string;
  at: string;
  status: Check['status'];
  verdict: string;
  governs: boolean;
  /** At the worst case: the displacement or stress, and the most that is allowed. */
  value: string;
  limit: string;
  cause: string;
}

export function checkRows(
  beam: Beam,
  checks: readonly Check[],
  workings: readonly Working[] | undefined,
  units: Display,
): CheckRow[] {
  const governing = governingCheck(checks);
  return checks.map(({ utilisation, likely, conventional, bound, at, combination }, i) => {
    const status = shownStatus(checks[i]);
    const [working, limit] = [workings?.[i], beam.limits[i]];
    const creeps = beam.rules?.standard === 'EN' && hasWood(beam);
    const creep = creeps && limit.id === 'deflection.total' ? ', with creep' : '';
    const [value, allowed] = working ? kindOf(limit).compared(limit, working, units) : ['', ''];
    return {
      name: checkName(beam, i),
      combination:
        combinationText(
          beam,
          working?.factors ??
            beam.loadCases.map(({ name }, c) =>
              limit.id ? (combination?.[name] ?? 0) : writtenFactors(limit)[c],
            ),
        ) + creep,
      likely: utilisationText(likely),
      usual: utilisationText(conventional),
      worst: utilisationText(utilisation[1]),
      bound: boundText(bound),
      at: units.text(working?.place.at ?? at, 'span'),
      status,
      verdict: STATUS_WORDS[status],
      governs: i === governing,
      value,
      limit: allowed,
      cause: working ? causeText(beam, i, working, units) : '',
    };
  });
}

/** The combinations that rules made, under the names of the checks that share them. */
export function combinationLists(beam: Beam): [title: string, combinations: string[]][] {
  const derived = beam.limits.filter(({ id }) => id);
  return groupIndices(derived, ({ combinations }) =>
    combinations.map(({ factors }) => factors).join(';'),
  ).map((group) => [
    capital(listText(group.map((i) => derived[i].name!.toLowerCase()))),
    combinationsFor(derived[group[0]], beam).map(({ factors }) => combinationText(beam, factors)),
  ]);
}
