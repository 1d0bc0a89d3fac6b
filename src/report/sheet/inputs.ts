// What the sheet was given, with its sources.
import { SECTION_SOURCE } from '../../catalogue/sections.js';
import type { Load } from '../../fem/member.js';
import type { Section } from '../../fem/section.js';
import { groupIndices, indices } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import { standardsOf } from '../../problems/beam/limits/kinds/resistance.js';
import { kindOf } from '../../problems/beam/limits/limit.js';
import {
  combinationText,
  hasWood,
  isWood,
  type Choice,
  type Material,
} from '../../problems/beam/model/beam.js';
import { usedMaterials } from '../../problems/beam/model/numbers.js';
import { costPerMetre, massPerMetre } from '../../problems/beam/model/segments.js';
import { listText, segmentName } from '../../problems/beam/working/names.js';
import {
  headingOf,
  withoutBlanks,
  type Step,
  type TextTable,
} from '../../problems/beam/working/steps.js';
import { LOAD_SIZES } from '../../scenario/beam/loads.js';
import { listedMaterials, withGrade } from '../../scenario/materials.js';
import { sourceOf } from '../../scenario/sources.js';
import { kDefOf } from '../../standards/en1995.js';
import type { Rules } from '../../standards/rules.js';
import { cutAt, isExact } from '../../uncertainty/uncertain.js';
import type { Display, Measure } from '../../units/display.js';
import { formatChance, formatNumber } from '../../units/format.js';
import { GRAVITY } from '../../units/gravity.js';
import { checkName, numberedText } from '../checks.js';
import { sectionSvg } from '../drawing/loadDiagram.js';
import { markup, type Markup } from '../markup.js';
import { optionNames } from '../recipe.js';
import type { Report } from '../report.js';
import { capital, gainWords, KIND_TITLES, rangeText, sizeText, spanText } from '../words.js';
import { note, steps, table } from './blocks.js';
import { namedNumbers, type NamedNumber } from './numbers.js';

/** Longer lists of options, cuts and drawn sections are given in short. */
const MOST = { options: 14, cuts: 4, drawn: 5 };

function aimText(beam: Beam, units: Display): string {
  const { objective, penalty, materials } = beam;
  if (objective.type === 'length')
    return `Greatest length of ${materials[objective.material].name}; a design that fails counts as ${units.text(penalty, 'span')}`;
  return `Least ${objective.type}; a design that fails counts as ${gainWords(beam, units).phrase(penalty)}`;
}

function choiceText(beam: Beam, choice: Choice, units: Display): string {
  const names = optionNames(beam, choice, units);
  const which = beam.segments.length > 1 ? ` of ${numberedText('segment', choice.segments)}` : '';
  const listed = names.length > MOST.options ? `${names[0]}, …, ${names.at(-1)}` : names.join(', ');
  return `${capital(choice.of)}${which}, one of ${names.length}: ${listed}`;
}

function heldText({ restraints = [], loadHeight = 'top' }: Beam, units: Display): string {
  const at = (position: number): string => units.text(position, 'span');
  const groups = groupIndices(
    restraints,
    ({ edge, from, to, clamped }) => `${edge} ${to > from} ${clamped}`,
  ).map((group) => {
    const { edge, clamped } = restraints[group[0]];
    const places = group
      .map((i) => restraints[i])
      .map(({ from, to }) => (to > from ? `from ${at(from)} to ${at(to)}` : `at ${at(from)}`));
    const where =
      places.length > MOST.drawn
        ? `${places[0]}, ${places[1]}, … ${places.at(-1)}`
        : listText(places);
    return `${edge === 'both' ? 'both edges' : `the ${edge} edge`} ${where}${clamped ? ', clamped' : ''}`;
  });
  return `${['At the supports', ...groups].join('; ')}. Loads act at the ${loadHeight}.`;
}

function rulesText(
  beam: Beam,
  { standard, serviceClass, loadSharing, incised, actions }: Rules,
): string {
  const wood = hasWood(beam);
  const creep = standard === 'EN' && `k_def = ${kDefOf(beam.rules!)}`;
  const service = wood && [
    standard === 'EN'
      ? `service class ${serviceClass}`
      : `${serviceClass === 3 ? 'wet' : 'dry'} service`,
    creep,
    loadSharing && 'load sharing',
    incised && standard !== 'EN' && 'incised',
  ];
  const factor =
    wood &&
    standard !== 'EN' &&
    (serviceClass === 3 || incised) &&
    'the moduli below include C_M and C_i';
  const snow =
    standard !== 'EN' &&
    actions.some(({ kind }) => kind === 'snow') &&
    'snow from ASCE 7-22 is at strength level already, so these factors overstate it';
  const combinations =
    standard === 'EN'
      ? 'EN 1990 (6.10), with recommended values'
      : `ASCE 7-16, ${standard.slice(3)}`;
  return `${[combinations, standardsOf(beam), ...(service || []), factor, snow].filter(Boolean).join('; ')}. The figures and clause numbers are from secondary sources.`;
}

/** Each load test as it was typed, and what they did to the modulus. */
function testTexts({ scenario, units }: Report, { materials, segments }: Beam): string[] {
  const tests = ('loadTests' in scenario && scenario.loadTests) || [];
  const { untested } = materials[segments[0].material];
  if (!untested) return [];
  const texts = tests.map(({ loads, at, deflection, elongation }) => {
    const moved = (deflection ?? elongation)!;
    const each = loads.map(
      ({ type, ...sizes }) =>
        Object.entries(sizes)
          .map(([key, text]) => `${key} ${text}`)
          .join(', ') || type,
    );
    return `Under ${each.join('; ')}: it moved ${typeof moved === 'object' ? `${moved.min} to ${moved.max}` : moved} at ${at}.`;
  });
  const before = `${rangeText(cutAt(untested, 0), units, 'modulus')} ${units.unit('modulus')}`;
  return [`${texts.join(' ')} Before that, E was ${before}.`];
}

function layoutSteps(report: Report, beam: Beam): Step[] {
  const { units } = report;
  const at = (position: number): string => units.text(position, 'span', 5);
  const supports = beam.supports.map(
    ({ type, at: position, stiffness, bearingLength }) =>
      `${type}${stiffness ? ` of ${units.text(stiffness, 'stiffness')}` : ''} at ${at(position)}${bearingLength ? `, bearing on ${units.text(bearingLength, 'small')}` : ''}`,
  );
  const list: Step[] = [
    ['Member', `${units.text(beam.length, 'span', 6)} long; ${supports.join('; ')}`],
    ['Hinges', ...(beam.hinges.length > 0 ? [`At ${listText(beam.hinges.map(at))}`] : [])],
    [
      'Held sideways',
      ...(beam.limits.some(({ type }) => type === 'buckling') ? [heldText(beam, units)] : []),
    ],
    ['Load tests', ...testTexts(report, beam)],
    ['Rules', ...(beam.rules ? [rulesText(beam, beam.rules)] : [])],
  ];
  return list.filter((step) => step.length > 1);
}

/** What the design was chosen from, and for. */
export const aimSteps = (beam: Beam, units: Display): Step[] => [
  ...(beam.choices.length > 0
    ? [['Choices', ...beam.choices.map((choice) => choiceText(beam, choice, units))] as Step]
    : []),
  ['Aim', aimText(beam, units)],
];

function loadText(built: Beam, load: Load, units: Display): string {
  const at = (position: number): string => units.text(position, 'span', 5);
  switch (load.type) {
    case 'axial':
      return `${units.text(load.force, 'force')} along the bar, at ${at(load.at)}`;
    case 'point':
      return `${units.text(load.force, 'force')} at ${at(load.at)}`;
    case 'moment':
      return `${units.text(load.moment, 'moment')} anticlockwise at ${at(load.at)}`;
    case 'distributed': {
      const [start, end] = [load.intensity, load.endIntensity].map((w) =>
        units.text(w, 'intensity'),
      );
      return start === end
        ? `${start} from ${at(load.from)} to ${at(load.to)}`
        : `${start} at ${at(load.from)}, varying linearly to ${end} at ${at(load.to)}`;
    }
    default: {
      const weights = built.segments.map((segment) => massPerMetre(built, segment) * GRAVITY);
      const range = rangeText([Math.min(...weights), Math.max(...weights)], units, 'intensity');
      return `Its own weight, density × A: ${range} ${units.unit('intensity')}`;
    }
  }
}

function loadTable({ scenario, units }: Report, built: Beam): TextTable {
  const written = 'loads' in scenario ? scenario.loads : [];
  const rows = built.loads.map((load, i) => {
    const text = loadText(built, load, units);
    // A product, such as a pressure times a spacing, shows where a load comes from.
    const typed = Object.entries(written.length === built.loads.length ? written[i] : {})
      .filter(([key]) => key in LOAD_SIZES)
      .map(([, value]) => String(value));
    const news = typed.some((value) => !text.includes(value.replace('*', '·')));
    const { name } = built.loadCases[load.case];
    const action = built.rules?.actions[load.case];
    const nature = action
      ? [
          action.kind !== name && KIND_TITLES[action.kind].toLowerCase(),
          action.category && `category ${action.category}`,
          action.duration,
        ]
          .filter(Boolean)
          .join(', ')
      : '';
    return [nature ? `${name} (${nature})` : name, text, news ? typed.join(' to ') : ''];
  });
  return withoutBlanks({ words: 3, head: ['Load case', 'Load', 'As typed'], rows });
}

function distributionText({ number, show, range }: NamedNumber): string {
  const { distribution: spec } = number;
  if (!spec || spec.type === 'uniform') return spec ? 'uniform' : 'shaped as the possibility';
  if (spec.type !== 'empirical')
    return `${spec.type}, mean ${range(spec.mean)}, sd ${show(spec.sd)}`;
  const band =
    spec.confidence > 0 ? `, ${formatNumber(100 * spec.confidence)}% confidence band` : '';
  return `empirical, ${spec.ranks.at(-1)} results${band}`;
}

function numberTable({ beam, comparison: { models }, units }: Report): TextTable {
  const distributed = models.some((model) => model !== 'interval' && model !== 'possibility');
  const rows = namedNumbers(beam, units).map((named) => {
    const { heading, number, sharing, bySize, treatAs, range } = named;
    const inner = number.cuts.slice(1, -1);
    const cuts =
      inner.length > MOST.cuts
        ? [`${inner.length} further cuts`]
        : inner.map(
            ({ level, min, max }) => `${range([min, max])} at level ${formatNumber(level)}`,
          );
    const outside =
      number.outsideChance && `${formatChance(number.outsideChance)} chance of falling outside`;
    const doubts = isExact(number) ? ['taken as exact'] : [sharing, ...cuts];
    const uncertain = (text: string | false): string => (!isExact(number) && text) || '–';
    return [
      heading,
      [number.basis, outside, ...doubts, bySize && 'less in a larger section, as the checks show']
        .filter(Boolean)
        .join('; '),
      uncertain(distributed && distributionText(named)),
      uncertain(models.includes('mixed') && treatAs),
      range(cutAt(number, 0)),
      uncertain(range(cutAt(number, 1))),
    ];
  });
  const head = ['Number', 'Notes', 'Distribution', 'If mixed', 'Range', 'Likely'];
  return withoutBlanks({ words: 4, head, rows });
}

function priceText(material: Material, units: Display): string {
  const { costPerMetre: byLength, costPerCubicMetre: byVolume, costPerKg: byMass } = material;
  const [span, unit] = [units.toSI(1, 'span'), units.unit('span')];
  if (byLength !== undefined) return `${formatNumber(byLength * span)} per ${unit}`;
  if (byVolume !== undefined) return `${formatNumber(byVolume * span ** 3)} per ${unit}³`;
  if (byMass === undefined) return '–';
  return `${formatNumber(byMass * units.toSI(1, 'mass'))} per ${units.unit('mass')}`;
}

function materialTable({ scenario, units }: Report, beam: Beam): TextTable {
  const rows = usedMaterials(beam).map((m) => {
    const { name, density, shearModulus: G } = beam.materials[m];
    const source =
      'segments' in scenario &&
      sourceOf(withGrade(name, listedMaterials(scenario)[name], beam.kind));
    const shear =
      G && ('share' in G ? `E/${formatNumber(1 / G.share)}` : units.text(G.value, 'modulus'));
    return [
      name,
      source || 'As entered; no source is given',
      shear ?? '–',
      density ? units.text(density, 'density') : '–',
      priceText(beam.materials[m], units),
    ];
  });
  const head = ['Material', 'Source', 'G', 'Density', 'Price'];
  return withoutBlanks({ words: 2, head, rows });
}

function segmentTable(built: Beam, lengths: number[], units: Display): TextTable {
  const checked = (type: string): boolean => built.limits.some((limit) => limit.type === type);
  const bent = built.kind === 'beam';
  const sheared = built.segments.some(({ material }) => built.materials[material].shearModulus);
  const steel =
    built.rules !== undefined &&
    built.segments.some(({ material }) => !isWood(built.materials[material]));
  const us = built.rules !== undefined && built.rules.standard !== 'EN';
  const properties: [string, keyof Section, Measure, boolean][] = [
    ['A', 'area', 'area', true],
    ['I', 'inertia', 'inertia', bent],
    [us ? 'S' : 'W', 'sectionModulus', 'sectionModulus', bent && checked('stress')],
    [us ? 'Z' : 'Wpl', 'plasticModulus', 'sectionModulus', bent && steel],
    ['Av', 'shearArea', 'area', checked('shear') && !built.rules],
    ['As', 'effectiveShearArea', 'area', bent && sheared],
    [us ? 'Iy' : 'Iz', 'lateralInertia', 'inertia', checked('buckling')],
    [us ? 'J' : 'It', 'torsionConstant', 'inertia', checked('buckling')],
    [us ? 'Cw' : 'Iw', 'warpingConstant', 'warpingConstant', checked('buckling')],
  ];
  const many = built.segments.length > 1;
  const rows = built.segments.map((segment, i) => {
    const { section, minLength, maxLength, costPerMetre: own } = segment;
    const price = own === undefined ? undefined : costPerMetre(built, segment)!;
    return [
      segmentName(built, i),
      section.shape === 'general' ? '–' : sizeText(section, units),
      units.number(lengths[i], 'span', 5),
      many ? spanText([minLength, maxLength], (value) => units.number(value, 'span')) : '',
      ...properties.map(([, key, measure, needed]) =>
        needed && section[key] ? units.number(section[key] as number, measure) : '–',
      ),
      price === undefined ? '–' : formatNumber(price * units.toSI(1, 'span')),
    ];
  });
  const head = [
    'Segment',
    'Section',
    headingOf('Length', 'span', units),
    headingOf('Allowed', 'span', units),
    ...properties.map(([name, , measure]) => headingOf(name, measure, units)),
    `Own price per ${units.unit('span')}`,
  ];
  return withoutBlanks({ words: 2, head, rows });
}

function sectionPart(built: Beam, lengths: number[], units: Display): Markup {
  const used = built.segments.filter((_, i) => lengths[i] > 0).map(({ section }) => section);
  const distinct = groupIndices(used, (section) => sizeText(section, units)).map(([i]) => used[i]);
  const drawn = distinct.filter(({ shape }) => shape !== 'general');
  const listed = segmentTable(built, lengths, units);
  const meanings = [
    ['W', 'The bending stress is M/W.'],
    ['Av', 'The greatest shear stress is V/Av.'],
    ['As', 'As is the area that deforms in shear.'],
  ].flatMap(([name, text]) =>
    listed.head.some((cell) => cell.startsWith(`${name} (`)) ? [text] : [],
  );
  if (used.some(({ plies = 1 }) => plies > 1))
    meanings.push('Plies bend together, and buckle each on its own.');
  const source = used.some(({ name, shape }) => name && shape !== 'rectangle')
    ? [`Standard sections: ${SECTION_SOURCE.replace(/^./, (letter) => letter.toLowerCase())}`]
    : [];
  const figures =
    drawn.length > 0 && drawn.length <= MOST.drawn
      ? markup`<figure>${drawn.map((section) => sectionSvg(section, units, 44))}</figure>`
      : undefined;
  return markup`<div class="design"><div>${table(listed)}${note([...meanings, ...source].join(' '))}</div>${figures}</div>`;
}

function limitTable(beam: Beam, units: Display): TextTable {
  return {
    words: 4,
    head: ['Check', 'Combination', 'Limit', 'Must be met'],
    rows: beam.limits.flatMap((limit, i) =>
      limit.id
        ? []
        : [
            [
              checkName(beam, i),
              combinationText(beam, limit.combinations[0].factors),
              kindOf(limit).allowance(limit, beam, units),
              limit.always ? 'across the ranges' : 'as each model judges',
            ],
          ],
    ),
  };
}

/** Where the limits and factors come from. Checks with the same note share it. */
function limitNotes(beam: Beam): Markup[] {
  const noted = indices(beam.limits.length).filter((i) => beam.limits[i].note);
  return groupIndices(noted, (i) => beam.limits[i].note!).map((group) => {
    const names = group.map((k) => checkName(beam, noted[k])).join('; ');
    return markup`<p class="note"><b>${names}.</b> ${beam.limits[noted[group[0]]].note}</p>`;
  });
}

/** `built` is the beam with the chosen design's choices made. */
export function inputsPart(report: Report, built: Beam): Markup {
  const { beam, chosen, units } = report;
  const limits = limitTable(beam, units);
  const written =
    limits.rows.length > 0
      ? markup`${table(limits)}${limitNotes(beam)}${note('These limits and factors were not checked against a standard.')}`
      : undefined;
  return markup`${steps(layoutSteps(report, built))}
${table(loadTable(report, built))}${table(materialTable(report, built))}${table(numberTable(report))}
${sectionPart(built, chosen.lengths, units)}${written}`;
}
