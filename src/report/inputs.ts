// A beam's inputs as tables.
import type { Load } from '../fem/member.js';
import type { Section } from '../fem/section.js';
import type { Beam } from '../problems/beam/beam.js';
import { costPerMetre } from '../problems/beam/segments.js';
import { formatNumber, type Display } from '../units/display.js';
import { cutAt, isExact, type Uncertain } from '../uncertainty/uncertain.js';
import { segmentName, type TextTable } from './tables.js';
import { capital, rangeText, displacementName, tightestLimit } from './words.js';

function loadText(load: Load, units: Display): string {
  const at = (position: number): string => units.text(position, 'span');
  switch (load.type) {
    case 'axial':
      return `${units.text(load.force, 'force')} along the bar, at its free end`;
    case 'point':
      return `${units.text(load.force, 'force')} at ${at(load.at)}`;
    case 'moment':
      return `${units.text(load.moment, 'moment')} at ${at(load.at)}`;
    case 'distributed':
      return `${units.text(load.intensity, 'intensity')} from ${at(load.from)} to ${at(load.to)}`;
    default:
      return 'self-weight';
  }
}

export function generalTable(beam: Beam, units: Display): TextTable {
  const { objective, penalty } = beam;
  const aim =
    objective.type !== 'length'
      ? `Least cost; a design that fails costs ${formatNumber(-penalty)} in all`
      : `Greatest length of ${beam.materials[objective.material].name}; a design that fails counts as ${units.text(penalty, 'span')}`;
  const rows = [
    ['Length', units.text(beam.length, 'span', 6)],
    [
      'Supports',
      capital(
        beam.supports.map(({ type, at }) => `${type} at ${units.text(at, 'span')}`).join('; '),
      ),
    ],
    ['Loads', capital(beam.loads.map((load) => loadText(load, units)).join('; '))],
    [`Limit on ${displacementName(beam)}`, units.text(tightestLimit(beam), 'small')],
    ['Objective', aim],
  ];
  return { head: [], rows, words: 2 };
}

function distributionText(modulus: Uncertain, units: Display): string {
  const { distribution: spec, cuts } = modulus;
  const nested = cuts.length > 2 ? `; ${cuts.length - 2} further cuts` : '';
  if (isExact(modulus)) return 'exact';
  if (!spec || spec.type === 'uniform')
    return `${spec ? 'uniform' : 'shaped as the possibility'}${nested}`;
  if (spec.type === 'empirical') {
    const band =
      spec.confidence > 0 ? `, ${formatNumber(100 * spec.confidence)}% confidence band` : '';
    return `empirical, ${spec.ranks.at(-1)} results${band}${nested}`;
  }
  return `${spec.type}, mean ${rangeText(spec.mean, units, 'modulus')}, sd ${units.number(spec.sd, 'modulus')}${nested}`;
}

export function materialTable({ materials }: Beam, units: Display): TextTable {
  const unit = units.unit('modulus');
  return {
    words: 4,
    head: [
      'Material',
      `Distribution (${unit})`,
      'Moduli',
      'If mixed',
      `Range (${unit})`,
      `Likely (${unit})`,
      `Density (${units.unit('density')})`,
    ],
    rows: materials.map(({ name, modulus, oneBatch, treatAs, density }) => [
      name,
      distributionText(modulus, units),
      oneBatch ? 'one batch' : 'separate',
      treatAs,
      ...[0, 1].map((level) => rangeText(cutAt(modulus, level), units, 'modulus')),
      density ? units.number(density, 'density') : '–',
    ]),
  };
}

function sectionText(section: Section, units: Display): string {
  const { shape, area, inertia, sectionModulus, shearArea, width, height } = section;
  if (shape === 'rectangle')
    return `${units.number(width, 'small')} × ${units.text(height, 'small')}`;
  const properties = [
    area && `A = ${units.text(area, 'area')}`,
    inertia && `I = ${units.text(inertia, 'inertia')}`,
    sectionModulus && `W = ${units.text(sectionModulus, 'sectionModulus')}`,
    shape === 'general' && shearArea && `shear area ${units.text(shearArea, 'area')}`,
  ]
    .filter(Boolean)
    .join(', ');
  return shape === 'general'
    ? properties
    : `${shape} of ${units.text(width, 'small')}; ${properties}`;
}

export function segmentTable(beam: Beam, units: Display): TextTable {
  const unit = units.unit('span');
  return {
    words: 2,
    head: ['Segment', 'Section', `Allowed length (${unit})`, `Cost per ${unit}`],
    rows: beam.segments.map(({ section, minLength, maxLength }, i) => [
      segmentName(beam, i),
      sectionText(section, units),
      rangeText([minLength, maxLength], units, 'span'),
      beam.objective.type === 'cost'
        ? formatNumber(costPerMetre(beam, beam.segments[i])! * units.toSI(1, 'span'))
        : '–',
    ]),
  };
}
