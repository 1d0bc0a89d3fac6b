// Reactions and results along a member, as ranges over the interval box.
import type { PointRanges } from '../api/types.js';
import { bestBy, type Range } from '../numeric/vector.js';
import type { Beam } from '../problems/beam/beam.js';
import type { ReactionRanges } from '../problems/beam/results/envelope.js';
import type { Reaction } from '../problems/beam/results/reactions.js';
import { listText } from '../problems/beam/working/names.js';
import { headingOf, type TextTable } from '../problems/beam/working/steps.js';
import type { Rules, Standard } from '../standards/rules.js';
import type { FactoredReactions } from '../studies/uplift.js';
import type { Display, Measure } from '../units/display.js';
import { loadsText } from './checks.js';
import { capital, rangeText } from './words.js';

export function reactionsTable(beam: Beam, reactions: ReactionRanges[], units: Display): TextTable {
  const clamped = (i: number): boolean => beam.kind === 'beam' && beam.supports[i].type === 'fixed';
  const moments = reactions.some((_, i) => clamped(i));
  return {
    words: 1,
    head: [
      'Support',
      headingOf('At', 'span', units),
      headingOf(beam.kind === 'bar' ? 'Force against the load' : 'Upward force', 'force', units),
      ...(moments ? [headingOf('Anticlockwise moment', 'moment', units)] : []),
    ],
    rows: reactions.map(({ at, force, moment }, i) => [
      `${i + 1}. ${capital(beam.supports[i].type)}`,
      units.number(at, 'span'),
      rangeText(force, units, 'force'),
      ...(moments ? [clamped(i) ? rangeText(moment, units, 'moment') : '–'] : []),
    ]),
  };
}

/** One column for each support: each case alone, then what the rules make of them. */
export function reactionsByCase(
  beam: Beam,
  reactions: Partial<Reaction>[],
  units: Display,
): TextTable {
  const row = (
    label: string,
    cell: (reaction: Partial<Reaction>) => string | undefined,
  ): string[][] =>
    reactions.some(cell) ? [[label, ...reactions.map((reaction) => cell(reaction) ?? '–')]] : [];
  const force = (range?: Range): string | undefined => range && rangeText(range, units, 'force');
  const needed = ({ bearingNeeded: length }: Partial<Reaction>): string | undefined =>
    length === undefined ? undefined : units.text(length, 'small');
  return {
    words: 1,
    head: [
      headingOf(beam.kind === 'bar' ? 'Force against the load' : 'Upward force', 'force', units),
      ...beam.supports.map(({ at }) => `At ${units.text(at, 'span')}`),
    ],
    rows: [
      ...beam.loadCases.flatMap(({ name }) => row(name, ({ byCase }) => force(byCase?.[name]))),
      ...row('Factored', ({ factored }) => force(factored)),
      ...row('Bearing length needed', needed),
    ],
  };
}

const LIFTING: Record<Standard, string> = {
  EN: 'dead load at 1 or 1.35, or for equilibrium at 0.9 or 1.1 bay by bay, with 1.5 on the leading case',
  'US ASD': 'for uplift 0.6 × dead + 0.6 × wind',
  'US LRFD': 'for uplift 0.9 × dead + wind',
};

/** How to read that table. */
export function reactionsNote({ standard }: Rules, reactions: Partial<Reaction>[]): string {
  const spread =
    standard === 'EN' && reactions.some(({ bearingNeeded }) => bearingNeeded)
      ? ' The bearing length counts on its load spreading up to 30 mm each way.'
      : '';
  return `Each case is alone and unfactored, over its patterns. “Factored” covers every combination of strength: ${LIFTING[standard]}.${spread}`;
}

/** Names the supports that may have to hold the beam down. */
export function upliftText(
  { kind }: Beam,
  reactions: Pick<Reaction, 'at' | 'force' | 'factored'>[],
  units: Display,
): string | undefined {
  const lifted = reactions
    .map(({ at, force, factored }) => ({ at, force: factored ?? force }))
    .filter(({ force }) => kind === 'beam' && force[0] < 0)
    .map(({ at, force }) => `${units.text(-force[0], 'force', 3)} at ${units.text(at, 'span')}`);
  return lifted.length > 0
    ? `Uplift: the beam must be held down, by up to ${listText(lifted)}.`
    : undefined;
}

/** The same under whichever of these combinations lifts a support most. */
export function worstUplift(
  beam: Beam,
  cases: FactoredReactions[],
  units: Display,
): string | undefined {
  const { factors, ranges } = bestBy(
    cases,
    (one) => -Math.min(...one.ranges.map(({ force }) => force[0])),
  );
  const text = upliftText(beam, ranges, units);
  return text && `${text.slice(0, -1)}, under ${loadsText(beam, factors)}.`;
}

export function pointsTable({ kind }: Beam, points: PointRanges[], units: Display): TextTable {
  const columns: [string, Exclude<keyof PointRanges, 'at'>, Measure][] =
    kind === 'bar'
      ? [
          ['Displacement', 'displacement', 'small'],
          ['Axial force', 'axialForce', 'force'],
        ]
      : [
          ['Deflection', 'displacement', 'small'],
          ['Moment', 'moment', 'moment'],
          ['Shear', 'shear', 'force'],
        ];
  return {
    words: 0,
    head: [
      headingOf('At', 'span', units),
      ...columns.map(([name, , measure]) => headingOf(name, measure, units)),
    ],
    rows: points.map((point) => [
      units.number(point.at, 'span'),
      ...columns.map(([, key, measure]) => rangeText(point[key] as Range, units, measure)),
    ]),
  };
}
