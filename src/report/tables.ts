// Tables as plain text cells, for the app, the calculation sheet and the command to lay out.
import { AGREEMENT } from '../numeric/tolerances.js';
import { cumulative, sum } from '../numeric/vector.js';
import type { Beam } from '../problems/beam/beam.js';
import { DISPLACEMENT } from '../problems/beam/model/beam.js';
import { segmentName } from '../problems/beam/working/names.js';
import { shareText, type TextTable } from '../problems/beam/working/steps.js';
import type { Working } from '../problems/beam/working/working.js';
import type { CutList } from '../studies/cuts.js';
import type { Display } from '../units/display.js';
import { checkName, governingCheck, utilisationText } from './checks.js';
import { proviso } from './outside.js';
import {
  capital,
  chanceText,
  gainWords,
  MODEL_WORDS,
  rangeText,
  responseOf,
  sizeText,
} from './words.js';

export const BAR_CONVENTION =
  'Loads and displacements are positive away from the first support, and forces in tension.';

export function workingTable(
  beam: Beam,
  x: number[],
  { segments, springs, response }: Working,
  units: Display,
): TextTable {
  const bar = beam.kind === 'bar';
  const property = bar ? 'area' : 'inertia';
  const { value } = response.peak;
  const shares = (part: number): string[] => [
    units.number(Math.abs(part) < AGREEMENT * Math.abs(value) ? 0 : part, 'small'),
    shareText(part, value),
  ];
  return {
    words: 1,
    head: [
      'Segment',
      `Length (${units.unit('span')})`,
      `${bar ? 'A' : 'I'} (${units.unit(property)})`,
      `E (${units.unit('modulus')})`,
      `Stress (${units.unit('stress')})`,
      `${capital(DISPLACEMENT[beam.kind])} (${units.unit('small')})`,
      'Share',
    ],
    rows: [
      ...segments.map(({ modulus, stress, part }, i) => [
        segmentName(beam, i),
        units.number(x[i], 'span', 5),
        units.number(beam.segments[i].section[property]!, property),
        units.number(modulus, 'modulus'),
        stress === undefined ? '–' : units.number(stress, 'stress'),
        ...shares(part),
      ]),
      ...springs.map(({ at, part }) => [
        `Spring at ${units.text(at, 'span')}`,
        '',
        '',
        '',
        '',
        ...shares(part),
      ]),
    ],
    foot: [
      'Total',
      units.number(sum(x), 'span', 5),
      '',
      '',
      '',
      units.number(value, 'small'),
      value === 0 ? '' : '100%',
    ],
  };
}

/** Each reaction in a worked case, with its direction and place. */
export function reactionTexts(beam: Beam, { response }: Working, units: Display): string[] {
  return response.reactions.map(({ at, force, moment }, i) => {
    const where = `at ${units.text(at, 'span')}`;
    if (beam.kind === 'bar') return `${units.text(force, 'force')} ${where}`;
    const couple =
      beam.supports[i].type === 'fixed'
        ? ` and ${units.text(Math.abs(moment), 'moment')} ${moment < 0 ? 'clockwise' : 'anticlockwise'}`
        : '';
    return `${units.text(Math.abs(force), 'force')} ${force < 0 ? 'down' : 'up'}${couple} ${where}`;
  });
}

export function reactionsText(beam: Beam, working: Working, units: Display): string {
  const each = reactionTexts(beam, working, units);
  return `${each.length > 1 ? 'Reactions' : 'Reaction'}: ${each.join('; ')}.`;
}

export const DEFAULT_STEP = { SI: '1 mm', US: '1/16 in' };

/** In inches, a length that is a whole number of 64ths is written as a fraction. */
export function cutText(length: number, units: Display): string {
  const parts = units.value(length, 'small') * 64;
  if (units.system === 'SI' || Math.abs(parts - Math.round(parts)) > 1e-6)
    return units.number(length, 'small', 7);
  const whole = Math.floor(Math.round(parts) / 64);
  let [above, below] = [Math.round(parts) % 64, 64];
  while (above > 0 && above % 2 === 0) [above, below] = [above / 2, below / 2];
  return above === 0 ? String(whole) : `${whole || ''} ${above}/${below}`.trim();
}

/** `beam` has the design's choices made. */
export function cutTable(beam: Beam, { lengths }: CutList, units: Display): TextTable {
  const unit = units.unit('small');
  const joints = cumulative(lengths);
  return {
    words: 2,
    head: ['Segment', 'Section', `Cut to (${unit})`, `Ends at (${unit})`],
    rows: lengths.map((length, i) => [
      segmentName(beam, i),
      sizeText(beam.segments[i].section, units),
      length === 0 ? 'omit' : cutText(length, units),
      cutText(joints[i + 1], units),
    ]),
    foot: ['Total', '', cutText(sum(lengths), units), ''],
  };
}

/** The rounded design judged again, and a warning if rounding could not keep it as safe. */
export function cutVerdict(
  beam: Beam,
  { judged }: CutList,
  units: Display,
): { text: string; warning?: string } {
  const [{ after }] = judged;
  const governing = governingCheck(after.checks!);
  const used = utilisationText(after.checks![governing].utilisation[1]);
  const chances = judged.map(
    (one) =>
      `${MODEL_WORDS[one.model].title}: ${chanceText(one.after).toLowerCase()}${one.after.lowerProbability < 1 ? proviso(beam) : ''}.`,
  );
  const moves = `; ${DISPLACEMENT[beam.kind]} ${rangeText(responseOf(after), units, 'small')} ${units.unit('small')}`;
  const lost = judged.some(
    ({ before, after: { lowerProbability } }) =>
      lowerProbability < (before.lowerProbability === 1 ? 1 : before.lowerProbability - 0.005),
  );
  return {
    text: [
      `As cut: ${gainWords(beam, units).phrase(after.gain)}${beam.rules ? '' : moves}.`,
      ...(beam.limits.length > 1 ? [`${checkName(beam, governing)} governs, at ${used}.`] : []),
      ...chances,
    ].join(' '),
    warning: lost
      ? 'At this step the rounded design is less safe than the exact one. Choose a finer step.'
      : undefined,
  };
}
