// A displacement by hand: a textbook formula where one fits, and otherwise a sum over the pieces.
import { baysOf, tensionSign } from '../../../fem/member.js';
import { valueAt } from '../../../numeric/polynomial.js';
import { AGREEMENT, SLACK } from '../../../numeric/tolerances.js';
import { indices, sum } from '../../../numeric/vector.js';
import type { Display, Measure } from '../../../units/display.js';
import type { BeamModel } from '../model/beam.js';
import { segmentProperties } from '../model/segments.js';
import { lineLoads } from './appliedLoads.js';
import { bayName, segmentName } from './names.js';
import {
  factor,
  figure,
  headingOf,
  shareText,
  sumText,
  withoutBlanks,
  type Step,
} from './steps.js';
import type { Working } from './working.js';

/** EI, and G·As where the segment deforms in shear. */
function stiffnessOf(beam: BeamModel, working: Working, i: number): { EI: number; GAs?: number } {
  const { bending, shear, exactShear } = segmentProperties(beam, beam.segments[i], 0);
  const E = working.segments[i].modulus;
  const flexibility = shear / E + exactShear;
  return { EI: E / bending, GAs: flexibility > 0 ? 1 / flexibility : undefined };
}

/** Shows values of one kind, with what is zero but for rounding as zero. */
function shownAgainst(all: number[], measure: Measure, units: Display): (value: number) => string {
  const largest = all.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return (value) => figure(Math.abs(value) < AGREEMENT * largest ? 0 : units.value(value, measure));
}

/** A bar moves by the stretch of what lies between that place and its first support. */
function barSteps(beam: BeamModel, working: Working, units: Display): Step[] {
  const { place, pieces, segments } = working;
  const held = beam.supports[0].at;
  const [from, to] = [Math.min(held, place.at), Math.max(held, place.at)];
  const rows = pieces
    .filter((piece) => (piece.from + piece.to) / 2 > from && (piece.from + piece.to) / 2 < to)
    .map(({ segment, from: start, to: end, shears }) => {
      const [force, area] = [tensionSign(beam) * shears[1], beam.segments[segment].section.area!];
      const { modulus } = segments[segment];
      const stretch = (force * (end - start)) / (area * modulus);
      return [
        segmentName(beam, segment),
        units.number(end - start, 'span', 5),
        figure(units.value(force, 'force')),
        units.number(area, 'area'),
        units.number(modulus, 'modulus'),
        figure(units.value(stretch, 'small')),
        shareText(stretch, place.value),
      ];
    });
  const head = [
    'Segment',
    headingOf('l', 'span', units),
    headingOf('N', 'force', units),
    headingOf('A', 'area', units),
    headingOf('E', 'modulus', units),
    headingOf('N·l/(A·E)', 'small', units),
    'Share',
  ];
  const foot = [
    'δ',
    units.number(to - from, 'span', 5),
    '',
    '',
    '',
    figure(units.value(place.value, 'small')),
    '',
  ];
  return [
    [
      'Elongation',
      `δ = Σ N·l/(A·E), from the support to ${units.text(place.at, 'span')}. N is the force at the middle of each piece.`,
      { words: 1, head, rows, foot },
    ],
  ];
}

/** For a span of one stiffness between rigid supports, under an even load and its end moments. */
function spanSteps(beam: BeamModel, working: Working, units: Display): Step[] | undefined {
  const { place, response, segments } = working;
  const bays = baysOf(beam);
  const { from, to, left, right } = bays[place.bay];
  const elements = response.elements.filter(({ bay }) => bay === place.bay);
  const { EI, GAs } = stiffnessOf(beam, working, place.segment);
  const alike = (a = 0, b = 0): boolean => Math.abs(a - b) <= SLACK * Math.abs(a);
  const inside = (at: number): boolean => at > from && at < to;
  const lines = lineLoads(beam, working, elements);
  const even = lines.every(
    (line) => alike(line.to - line.from, to - from) && alike(...line.intensity),
  );
  const prismatic = elements.every(({ segment }) => {
    const own = stiffnessOf(beam, working, segment);
    return alike(own.EI, EI) && alike(own.GAs, GAs);
  });
  const interrupted =
    beam.hinges.some(inside) || beam.loads.some((load) => 'at' in load && inside(load.at));
  if (!left || !right || left.stiffness || right.stiffness || !even || !prismatic || interrupted)
    return undefined;

  // In one unit of force and one of length, so that the numbers can be typed into a calculator as they stand.
  const [force, forceUnit] =
    units.system === 'SI' ? [1, 'N'] : [units.value(1, 'force'), units.unit('force')];
  const [length, unit] = [units.value(1, 'small'), units.unit('small')];
  const [L, x] = [(to - from) * length, (place.at - from) * length];
  const w = ((lines[0]?.intensity[0] ?? 0) * force) / length;
  const E = (segments[place.segment].modulus * force) / length ** 2;
  const I = beam.segments[place.segment].section.inertia! * length ** 4;
  const S = GAs && GAs * force;
  const last = elements.at(-1)!;
  const [Ma, Mb] = [elements[0].moment[0], valueAt(last.moment, last.length)]
    .map((moment) => moment * force * length)
    .map((moment) =>
      Math.abs(moment * L * L) > AGREEMENT * E * I * Math.abs(place.value * length) ? moment : 0,
    );
  const middle = Math.abs(x - L / 2) <= AGREEMENT * L;
  const [n, stiffness] = [factor, `${figure(E)} × ${figure(I)}`];
  const terms: [name: string, formula: string, numbers: string, value: number][] = [];
  if (w !== 0) {
    const value = (w * x * (L ** 3 - 2 * L * x * x + x ** 3)) / (24 * E * I);
    terms.push(
      middle
        ? ['Bending', '5·w·L⁴/(384·E·I)', `5 × ${n(w)} × ${n(L)}⁴ / (384 × ${stiffness})`, value]
        : ['Bending', 'w·x·(L³ − 2·L·x² + x³)/(24·E·I)', '', value],
    );
  }
  if (Ma !== 0 || Mb !== 0) {
    const value = (x * (L - x) * (Ma * (2 * L - x) + Mb * (L + x))) / (6 * E * I * L);
    terms.push(['End moments', 'x·(L − x)·(Ma·(2·L − x) + Mb·(L + x))/(6·E·I·L)', '', value]);
  }
  if (S && w !== 0) {
    const value = (w * x * (L - x)) / (2 * S);
    terms.push(
      middle
        ? ['Shear', 'w·L²/(8·G·As)', `${n(w)} × ${n(L)}² / (8 × ${n(S)})`, value]
        : ['Shear', 'w·x·(L − x)/(2·G·As)', '', value],
    );
  }
  const values = Object.entries({ w, L, x, E, I, 'G·As': S, ...((Ma || Mb) && { Ma, Mb }) })
    .flatMap(([name, value]) =>
      value === undefined ? [] : [`${name}\u00a0=\u00a0${figure(value)}`],
    )
    .join(', ');
  const total = `${figure(place.value * length)} ${unit}`;
  return [
    [
      'Deflection',
      `At x from the left end of ${bayName(bays, place.bay)}, in units of ${forceUnit} and ${unit}: ${values}.${Ma || Mb ? ' Ma and Mb are its end moments, by statics from the reactions.' : ''}`,
      ...terms.map(([name, formula, numbers, value]) =>
        [
          terms.length > 1 ? `${name}: ${formula}` : `δ = ${formula}`,
          numbers,
          `${figure(value)} ${unit}`,
        ]
          .filter(Boolean)
          .join(' = '),
      ),
      terms.length === 1
        ? undefined
        : `δ = ${sumText(terms.map((term) => figure(term[3])))} = ${total}`,
    ],
  ];
}

function virtualWorkSteps(beam: BeamModel, working: Working, units: Display): Step[] {
  const { place, springs } = working;
  const slight = AGREEMENT * Math.abs(place.value);
  const pieces = working.pieces.filter(
    ({ part, shearPart }) => Math.abs(part) + Math.abs(shearPart) > slight,
  );
  const [moment, arm] = [
    shownAgainst(
      pieces.flatMap(({ moments }) => moments),
      'moment',
      units,
    ),
    shownAgainst(
      pieces.flatMap(({ unitMoments }) => unitMoments),
      'span',
      units,
    ),
  ];
  const part = shownAgainst([place.value], 'small', units);
  const [force, span] = [units.unit('force'), units.unit('span')];
  const stiffnesses = pieces.map(({ segment }) => stiffnessOf(beam, working, segment));
  const stiffnessTexts = stiffnesses.map(({ EI, GAs }) => [
    figure(units.value(EI, 'force') * units.value(1, 'span') ** 2),
    GAs ? units.number(GAs, 'force') : '–',
  ]);
  // What is the same in every row is said once.
  const onePiece = beam.segments.length === 1 && pieces.length > 0;
  const rows = pieces.map((piece, i) => {
    const { GAs } = stiffnesses[i];
    const meanShear = (piece.moments[2] - piece.moments[0]) / (piece.to - piece.from);
    return [
      onePiece ? '' : String(piece.segment + 1),
      units.number(piece.from, 'span'),
      units.number(piece.to - piece.from, 'span'),
      ...piece.moments.map(moment),
      ...[0, 2].map((end) => arm(piece.unitMoments[end])),
      ...(onePiece ? ['', ''] : stiffnessTexts[i]),
      part(piece.part - piece.shearPart),
      GAs ? part((meanShear * piece.unitShears[1] * (piece.to - piece.from)) / GAs) : '–',
    ];
  });
  const head = [
    'Seg.',
    ...['From', 'l'].map((name) => headingOf(name, 'span', units)),
    ...['M₀', 'M½', 'M₁'].map((name) => headingOf(name, 'moment', units)),
    ...['m₀', 'm₁'].map((name) => headingOf(name, 'span', units)),
    `E·I (${force}·${span}²)`,
    `G·As (${force})`,
    headingOf('Bending', 'small', units),
    headingOf('Shear', 'small', units),
  ];
  const shear = sum(pieces.map(({ shearPart }) => shearPart));
  const bending = sum(pieces.map((piece) => piece.part)) - shear;
  const sheared = stiffnesses.some(({ GAs }) => GAs);
  const settled = springs.filter((spring) => Math.abs(spring.part) > slight);
  const parts = [bending, ...(sheared ? [shear] : []), ...settled.map((spring) => spring.part)];
  const varying = beam.loads.some(
    (load) => load.type === 'distributed' && load.intensity !== load.endIntensity,
  );
  const foot = ['Sum', ...indices(head.length - 3).map(() => ''), part(bending), part(shear)];
  return [
    [
      'Deflection',
      `By virtual work, with m the moment from a unit load at ${units.text(place.at, 'span')}. With values at its start, middle and end, a piece of length l adds l·(M₀·m₀ + 2·M½·(m₀ + m₁) + M₁·m₁)/(6·E·I) in bending${varying ? ' (very nearly, under a varying load)' : ''}${sheared ? ', and (M₁ − M₀)·(m₁ − m₀)/(l·G·As) in shear' : ''}.`,
      onePiece
        ? `E·I = ${stiffnessTexts[0][0]} ${force}·${span}²${sheared ? `, G·As = ${stiffnessTexts[0][1]} ${force}` : ''}`
        : undefined,
      rows.length > 0
        ? {
            ...withoutBlanks({
              words: 1,
              head: head.map((cell) => cell.replace(' (', '\n(')),
              rows,
              foot,
            }),
            wide: !onePiece,
          }
        : undefined,
      ...settled.map(({ at, force: reaction, unitForce, part: own }) => {
        const { stiffness } = beam.supports.find((support) => support.at === at)!;
        return `Spring at ${units.text(at, 'span')}, which takes r of the unit load: R·r/k = ${units.text(reaction, 'force')} × ${factor(unitForce)} / ${units.text(stiffness!, 'stiffness')} = ${part(own)} ${units.unit('small')}`;
      }),
      `δ = ${parts.length > 1 ? `${sumText(parts.map(part))} = ` : ''}${part(place.value)} ${units.unit('small')}`,
    ],
  ];
}

export function displacementSteps(beam: BeamModel, working: Working, units: Display): Step[] {
  if (working.place.value === 0) return [['Displacement', 'δ = 0']];
  if (beam.kind === 'bar') return barSteps(beam, working, units);
  return spanSteps(beam, working, units) ?? virtualWorkSteps(beam, working, units);
}
