// The reactions, as ranges over the interval box.
import { BOUND_GAP } from '../numeric/tolerances.js';
import { bestBy, sum, type Range } from '../numeric/vector.js';
import type { Beam } from '../problems/beam/beam.js';
import type { ReactionRanges } from '../problems/beam/results/envelope.js';
import type { ByCase, Reaction } from '../problems/beam/results/reactions.js';
import { writtenCombinations } from '../problems/beam/results/writtenCombinations.js';
import { listText } from '../problems/beam/working/names.js';
import { factor, figure, headingOf, type TextTable } from '../problems/beam/working/steps.js';
import { reactionCombinations } from '../standards/combinations.js';
import type { Standard } from '../standards/rules.js';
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

/** One column for each support: each case alone, then factored. */
export function reactionsByCase(beam: Beam, reactions: Reaction[], units: Display): TextTable {
  const row = (label: string, cells: (string | undefined)[]): string[][] =>
    cells.some(Boolean) ? [[label, ...cells.map((cell) => cell ?? '–')]] : [];
  function rowsOf(parts: (ByCase | undefined)[], measure: Measure, suffix = ''): string[][] {
    const cells = (of: (part: ByCase) => Range | undefined): (string | undefined)[] =>
      parts
        .map((part) => part && of(part))
        .map((range) => range && rangeText(range, units, measure));
    return [
      ...beam.loadCases.flatMap(({ name }) =>
        row(
          name + suffix,
          cells(({ byCase }) => byCase?.[name]),
        ),
      ),
      ...row(
        `Factored${suffix}`,
        cells(({ factored }) => factored),
      ),
    ];
  }
  const lengths = reactions.map(({ bearingNeeded: length }) =>
    length === undefined ? undefined : units.text(length, 'small'),
  );
  return {
    words: 1,
    head: [
      headingOf(beam.kind === 'bar' ? 'Force against the load' : 'Upward force', 'force', units),
      ...beam.supports.map(({ at }) => `At ${units.text(at, 'span')}`),
    ],
    rows: [
      ...rowsOf(reactions, 'force'),
      ...rowsOf(
        reactions.map(({ moments }) => moments),
        'moment',
        `: anticlockwise moment (${units.unit('moment')})`,
      ),
      ...row('Bearing length needed', lengths),
    ],
  };
}

const LIFTING: Record<Standard, string> = {
  EN: 'dead load at 1 or 1.35, or for equilibrium at 0.9 or 1.1 bay by bay, with 1.5 on the leading case',
  'US ASD': 'for uplift 0.6 × dead + 0.6 × wind',
  'US LRFD': 'for uplift 0.9 × dead + wind',
};

/** How to read that table. */
export function reactionsNote(beam: Beam, reactions: Reaction[]): string {
  const alone =
    'Each case is alone and unfactored. Its range covers its patterns, such as half of the snow or an empty span.';
  if (!beam.rules) {
    const texts = writtenCombinations(beam).map(({ factors }) => loadsText(beam, factors));
    return texts.length > 0 ? `${alone} “Factored” covers only these: ${texts.join('; ')}.` : alone;
  }
  const { standard } = beam.rules;
  const spread = reactions.some(({ bearingNeeded }) => bearingNeeded)
    ? ` The bearing length is what the wood alone needs${standard === 'EN' ? ', with its load spreading up to 30 mm each way' : ''}: a sound seat may need more.`
    : '';
  return `${alone} “Factored” covers every combination of strength: ${LIFTING[standard]}.${spread}`;
}

/** Names the supports that may have to hold the beam down. */
export function upliftText(
  { kind }: Beam,
  reactions: Reaction[],
  units: Display,
): string | undefined {
  const lifted = reactions
    .map(({ at, force, factored }) => ({ at, force: factored ?? force }))
    .filter(({ force }) => kind === 'beam' && force[0] < 0)
    .map(({ at, force }) => `${units.text(-force[0], 'force', 3)} at ${units.text(at, 'span')}`);
  return lifted.length > 0
    ? `Uplift: the beam must be held down, by up to ${listText(lifted)}${reactions[0].factored ? ' (factored)' : ''}.`
    : undefined;
}

/** The greatest uplift from the table's own figures. Undefined where the dead load's pattern counts, which they do not show. */
export function holdDownText(
  { rules, loadCases }: Beam,
  reactions: Reaction[],
  units: Display,
): string | undefined {
  const { at, factored, byCase } = bestBy(reactions, (one) => -(one.factored?.[0] ?? 0));
  if (!rules || !(factored![0] < 0)) return undefined;
  const sums = reactionCombinations(rules).map(({ factors, relief }) =>
    loadCases.flatMap(({ name }, c) => {
      const [least] = byCase![name];
      const relieved = rules.actions[c].kind === 'dead' && least > 0;
      return factors[c] * least === 0
        ? []
        : { by: factors[c] * (relieved ? relief![c] : 1), least };
    }),
  );
  const terms = sums.find(
    (own) =>
      Math.abs(sum(own.map(({ by, least }) => by * least)) / factored![0] - 1) <= 2 * BOUND_GAP,
  );
  const force = (value: number): number => units.value(value, 'force');
  return (
    terms &&
    `To hold it down at ${units.text(at, 'span')}: ${terms.map(({ by, least }) => `${figure(by)} × ${factor(force(least))}`).join(' + ')} = ${figure(force(factored![0]))} ${units.unit('force')}.`
  );
}
