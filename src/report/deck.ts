// A CalculiX/Abaqus input deck of the chosen design at its governing moduli.
import { markAt } from '../fem/loads.js';
import { intensityOn, meshOf } from '../fem/mesh.js';
import { endForce } from '../problems/beam/linearBar.js';
import type { Beam } from '../problems/beam/beam.js';
import { indices } from '../numeric/vector.js';
import { mechanicsOf } from '../problems/beam/mechanics.js';
import type { Report } from './report.js';
import { entryName, displacementName } from './words.js';

/** About this many three-node elements along a bent beam. */
const ELEMENTS = 80;
/** A piece shorter than this share of the beam would be too distorted an element, and is left out. */
const SLIVER = 1e-6;

interface DeckMesh {
  /** Node n is at positions[n − 1]. */
  positions: number[];
  elements: { segment: number; nodes: number[] }[];
  /** Upward and anticlockwise, by node. */
  forces: number[];
  moments: number[];
  supports: number[];
}

function deckMesh(beam: Beam, lengths: number[]): DeckMesh {
  const { layout, properties } = mechanicsOf(beam);
  const mesh = meshOf(layout, properties, lengths);
  const [loads] = layout.cases;
  const bar = beam.kind === 'bar';
  const deck: DeckMesh = { positions: [0], elements: [], forces: [0], moments: [0], supports: [] };
  const arrive = (node: number): void => {
    const mark = mesh.markNodes.indexOf(node);
    if (mark < 0) return;
    deck.forces[deck.positions.length - 1] -= loads.forces[mark];
    deck.moments[deck.positions.length - 1] += loads.couples[mark];
    if (beam.supports.some(({ at }) => markAt(layout.marks, at) === mark))
      deck.supports.push(deck.positions.length);
  };
  arrive(0);
  mesh.elements.forEach((element, e) => {
    const { segment, start, length } = element;
    const intensity = intensityOn(layout, loads, element);
    const count =
      length < SLIVER * beam.length ? 0 : bar ? 1 : Math.ceil((ELEMENTS * length) / beam.length);
    // An even load goes to a quadratic element's nodes as 1/6, 4/6 and 1/6.
    const shares = bar ? [0, 0] : [1 / 6, 4 / 6, 1 / 6];
    for (let k = 0; k < count; k++) {
      const first = deck.positions.length;
      shares.forEach((share, j) => {
        if (j > 0)
          [deck.positions[first + j - 1], deck.forces[first + j - 1], deck.moments[first + j - 1]] =
            [start + (length * (k + j / (shares.length - 1))) / count, 0, 0];
        deck.forces[first + j - 1] -= (share * intensity * length) / count;
      });
      deck.elements.push({ segment, nodes: shares.map((_, j) => first + j) });
    }
    arrive(e + 1);
  });
  return deck;
}

/** One line of plain ASCII, so that a name cannot become a keyword. */
const comment = (text: string): string => `** ${text.replace(/[^ -~]/g, ' ').slice(0, 110)}`;
const real = (value: number): string => value.toExponential(10);

export function solverDeck({
  beam,
  chosen,
  units,
}: Pick<Report, 'beam' | 'chosen' | 'units'>): string {
  const [metre, newton, names] =
    units.system === 'SI'
      ? [1, 1, 'm, N, Pa']
      : [units.value(1, 'small'), units.value(1, 'force'), 'in, lbf, psi'];
  const bar = beam.kind === 'bar';
  const { response, segments } = chosen.detail.working;
  const { positions, elements, forces, moments, supports } = deckMesh(beam, chosen.lengths);

  const segmentLines = (i: number): string[] => {
    const own = elements.flatMap(({ segment, nodes }, e) =>
      segment === i ? [[e + 1, ...nodes].join(', ')] : [],
    );
    const { section, material } = beam.segments[i];
    const name = `SEGMENT${i + 1}`;
    const area = section.area ?? section.width * section.height;
    const depth = Math.sqrt((12 * section.inertia!) / area);
    const shape = bar
      ? [`*SOLID SECTION, ELSET=${name}, MATERIAL=${name}`, real(area * metre ** 2)]
      : [
          `*BEAM SECTION, ELSET=${name}, MATERIAL=${name}, SECTION=RECT`,
          `${real((area / depth) * metre)}, ${real(depth * metre)}`,
          '0., 0., -1.',
        ];
    const elastic = [
      `*MATERIAL, NAME=${name}`,
      '*ELASTIC',
      `${real((segments[i].modulus * newton) / metre ** 2)}, 0.`,
    ];
    return own.length === 0
      ? []
      : [
          comment(`Segment ${i + 1}: ${beam.materials[material].name}`),
          `*ELEMENT, TYPE=${bar ? 'T3D2' : 'B32'}, ELSET=${name}`,
          ...own,
          ...elastic,
          ...shape,
        ];
  };
  const held = bar
    ? [`${supports[0]}, 1, 1`, 'NALL, 2, 3']
    : beam.supports.flatMap(
        ({ type }, i) => `${supports[i]}, ${type === 'fixed' ? '1, 6' : i === 0 ? '1, 4' : '2, 3'}`,
      );
  const loaded = (values: number[], freedom: number, scale: number): string[] =>
    values.flatMap((value, i) =>
      value === 0 ? [] : [`${i + 1}, ${freedom}, ${real(value * scale)}`],
    );
  const loads = bar
    ? [
        supports[0] === 1
          ? `${positions.length}, 1, ${real(endForce(beam) * newton)}`
          : `1, 1, ${real(-endForce(beam) * newton)}`,
      ]
    : [...loaded(forces, 2, newton), ...loaded(moments, 6, newton * metre)];

  return [
    comment(`Scenario: ${beam.name}`),
    comment(`Design: ${entryName(chosen)}`),
    comment(
      `Units: ${names}. The beam runs along x, and y is up. The moduli are the worst within their ranges.`,
    ),
    comment(
      `Credal Beam's peak ${displacementName(beam)}: ${real(Math.abs(response.peak.value) * metre)}, at x = ${real(response.peak.at * metre)}`,
    ),
    ...(bar
      ? []
      : [
          comment(
            'Each section is the rectangle of the same area and second moment. These elements also deform in shear.',
          ),
        ]),
    '*HEADING',
    'Credal Beam design',
    '*NODE, NSET=NALL',
    ...positions.map((position, i) => `${i + 1}, ${real(position * metre)}, 0., 0.`),
    ...indices(segments.length).flatMap(segmentLines),
    '*BOUNDARY',
    ...held,
    '*STEP',
    '*STATIC',
    ...(loads.length > 0 ? ['*CLOAD', ...loads] : []),
    '*NODE PRINT, NSET=NALL',
    'U',
    '*END STEP',
    '',
  ].join('\n');
}
