// A CalculiX input deck of the chosen design in one worked case.
import { tensionSign } from '../fem/member.js';
import { indices } from '../numeric/vector.js';
import type { Beam } from '../problems/beam/beam.js';
import { DISPLACEMENT, withChoices } from '../problems/beam/model/beam.js';
import type { Working } from '../problems/beam/working/working.js';
import { formatNumber } from '../units/format.js';
import { checkName } from './checks.js';
import { deckMesh, type DeckMesh } from './deckMesh.js';
import { exportedCase, type Report } from './report.js';
import { entryName, sizeText } from './words.js';

/**
 * So many times E stands for a modulus that the theory takes as infinite. More would lock the elements
 * in shear, or lose a slender beam to rounding.
 */
const RIGID = { shear: 100, section: 2000 };

/** The size of a metre and of a newton in the deck's units. */
interface Scale {
  metre: number;
  newton: number;
}

const SPELT: Record<string, string> = { '×': 'x', '²': '^2', '⁴': '^4' };

/** One line of plain ASCII, so that a name cannot become a keyword. */
const comment = (text: string): string =>
  `** ${text.replace(/[^ -~]/g, (mark) => SPELT[mark] ?? ' ').slice(0, 120)}`;
const real = (value: number): string => value.toExponential(10);

/** The elastic constants and the section of one segment. */
function propertyLines(beam: Beam, i: number, modulus: number, { metre, newton }: Scale): string[] {
  const { section, material } = beam.segments[i];
  const name = `SEGMENT${i + 1}`;
  const stress = (value: number): string => real((value * newton) / metre ** 2);
  const area = section.area ?? section.width * section.height;
  const isotropic = [`*MATERIAL, NAME=${name}`, '*ELASTIC', `${stress(modulus)}, 0.`];
  if (beam.kind === 'bar')
    return [
      ...isotropic,
      `*SOLID SECTION, ELSET=${name}, MATERIAL=${name}`,
      real(area * metre ** 2),
    ];

  // CalculiX makes a beam of bricks, one deep, so its whole area deforms in shear.
  const { shearModulus: given } = beam.materials[material];
  const G = given && ('share' in given ? given.share * modulus : given.value);
  const shear = stress(G ? (G * section.effectiveShearArea!) / area : RIGID.shear * modulus);
  // Only G12 is the beam's. With G13 or G23 as low, a support would push up through the section's width.
  const across = stress(RIGID.section * modulus);
  const depth = Math.sqrt((12 * section.inertia!) / area);
  return [
    `*MATERIAL, NAME=${name}`,
    '*ELASTIC, TYPE=ENGINEERING CONSTANTS',
    [stress(modulus), across, across, '0.', '0.', '0.', shear, across].join(', '),
    across,
    `*BEAM SECTION, ELSET=${name}, MATERIAL=${name}, SECTION=RECT`,
    `${real((area / depth) * metre)}, ${real(depth * metre)}`,
    '0., 0., -1.',
  ];
}

function springLines(beam: Beam, mesh: DeckMesh, { metre, newton }: Scale): string[] {
  return beam.supports.flatMap(({ stiffness }, i) =>
    stiffness
      ? [
          `*ELEMENT, TYPE=SPRING1, ELSET=SPRING${i + 1}`,
          `${mesh.elements.length + i + 1}, ${mesh.supports[i]}`,
          `*SPRING, ELSET=SPRING${i + 1}`,
          '2',
          real((stiffness * newton) / metre),
        ]
      : [],
  );
}

/** The two sides of a hinge move together, and turn apart. */
function hingeLines({ hinges }: DeckMesh): string[] {
  const equations = hinges.flatMap(([left, right]) =>
    [1, 2].flatMap((freedom) => ['2', `${right}, ${freedom}, 1., ${left}, ${freedom}, -1.`]),
  );
  return hinges.length > 0 ? ['*EQUATION', ...equations] : [];
}

function boundaryLines({ kind, supports }: Beam, mesh: DeckMesh): string[] {
  if (kind === 'bar') return [...mesh.supports.map((node) => `${node}, 1, 1`), 'NALL, 2, 3'];
  const held = supports.flatMap(({ type }, i) =>
    type === 'spring' ? [] : [`${mesh.supports[i]}, 2, 2`],
  );
  const clamped = mesh.supports.filter((_, i) => supports[i].type === 'fixed');
  // The beam stays in its plane, and no part between hinges spins about its axis.
  const starts = [1, ...mesh.hinges.map(([, right]) => right)];
  return [
    '1, 1, 1',
    ...held,
    ...clamped.map((node) => `${node}, 6, 6`),
    'NALL, 3, 3',
    ...starts.map((node) => `${node}, 4, 4`),
  ];
}

function loadLines(beam: Beam, { nodes }: DeckMesh, { metre, newton }: Scale): string[] {
  const [freedom, sign] = beam.kind === 'bar' ? [1, tensionSign(beam)] : [2, -1];
  const lines = nodes.flatMap(({ force, moment }, i) => [
    ...(force === 0 ? [] : [`${i + 1}, ${freedom}, ${real(sign * force * newton)}`]),
    ...(moment === 0 ? [] : [`${i + 1}, 6, ${real(moment * newton * metre)}`]),
  ]);
  return lines.length > 0 ? ['*CLOAD', ...lines] : [];
}

function caseNotes({ loadCases }: Beam, { factors, scales }: Working): string[] {
  return loadCases.map(({ name }, c) => {
    const byBay = scales[c].map((scale) => formatNumber(scale));
    const scale = new Set(byBay).size > 1 ? `by bay ${byBay.join(', ')}` : byBay[0];
    return `Load case ${name}: factor ${formatNumber(factors[c])}, scale ${scale}`;
  });
}

export function solverDeck(report: Report): string {
  const { chosen, check, units } = report;
  const beam = withChoices(report.beam, chosen.picks);
  const working = exportedCase(report);
  const { peak } = working.response;
  const us = units.system === 'US';
  const scale = us
    ? { metre: units.value(1, 'small'), newton: units.value(1, 'force') }
    : { metre: 1, newton: 1 };
  const mesh = deckMesh(beam, working);

  const segmentLines = (i: number): string[] => {
    const own = mesh.elements.flatMap(({ segment, nodes }, e) =>
      segment === i ? [[e + 1, ...nodes].join(', ')] : [],
    );
    const { section, material } = beam.segments[i];
    if (own.length === 0) return [];
    return [
      comment(
        `Segment ${i + 1}: ${beam.materials[material].name}, ${sizeText(section, units).replace(/^Ø/, 'dia. ')}`,
      ),
      `*ELEMENT, TYPE=${beam.kind === 'bar' ? 'T3D2' : 'B32'}, ELSET=SEGMENT${i + 1}`,
      ...own,
      ...propertyLines(beam, i, working.segments[i].modulus, scale),
    ];
  };
  const notes = [
    `Scenario: ${beam.name}`,
    `Design: ${entryName(chosen)}`,
    `Units: ${us ? 'in, lbf, psi' : 'm, N, Pa'}. The member runs along x, and y is up.`,
    `The moduli and loads are the worst within their ranges, for ${check === undefined ? `the ${DISPLACEMENT[beam.kind]} under all load cases` : `the check ${checkName(beam, check)}`}.`,
    ...caseNotes(beam, working),
    `Credal Beam's peak ${DISPLACEMENT[beam.kind]}: ${real(Math.abs(peak.value) * scale.metre)}, at x = ${real(peak.at * scale.metre)}`,
    ...(beam.kind === 'bar'
      ? []
      : [
          'Each section is the rectangle of the same area and second moment, so its stresses are not those of the real one.',
          'G12 gives it the real shear stiffness. The other moduli are very high, so that the section keeps its shape.',
          'Where shear deformation is left out G12 is 100 E, which adds over 0.2% in spans of under four depths.',
        ]),
  ];

  return [
    ...notes.map(comment),
    '*HEADING',
    'Credal Beam design',
    '*NODE, NSET=NALL',
    ...mesh.nodes.map(({ at }, i) => `${i + 1}, ${real(at * scale.metre)}, 0., 0.`),
    ...indices(beam.segments.length).flatMap(segmentLines),
    ...springLines(beam, mesh, scale),
    ...hingeLines(mesh),
    '*BOUNDARY',
    ...boundaryLines(beam, mesh),
    '*STEP',
    '*STATIC',
    ...loadLines(beam, mesh, scale),
    '*NODE PRINT, NSET=NALL',
    'U',
    '*END STEP',
    '',
  ].join('\n');
}
