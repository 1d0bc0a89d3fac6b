// Sawn lumber, glulam and LVL to the NDS 2018, by ASD. Strengths are reference design values.

import type { MaterialKind } from '../catalogue/material.js';
import { plyWidth, type Section } from '../fem/section.js';
import { weakMemo } from '../numeric/memo.js';
import { AGREEMENT } from '../numeric/tolerances.js';
import { INCH } from '../units/feetAndInches.js';
import {
  actionsIn,
  factorLines,
  productOf,
  PSI,
  resistanceOf,
  strengthLine,
  symbolOf,
  type Line,
  type MaterialRules,
  type Piece,
  type Resistance,
  type Seating,
  type Subject,
  type UnbracedLength,
} from './resistance.js';
import type { CaseKind, Rules } from './rules.js';

/** Table 2.3.2. */
const C_D: Record<CaseKind, number> = { dead: 0.9, live: 1, snow: 1.15, roofLive: 1.25, wind: 1.6 };

/** Supplement, table 4A: up to each nominal depth in inches, C_F, and C_F for lumber 4 in thick. */
const C_F = [
  [4, 1.5, 1.5],
  [5, 1.4, 1.4],
  [6, 1.3, 1.3],
  [8, 1.2, 1.3],
  [10, 1.1, 1.2],
  [12, 1, 1.1],
  [Infinity, 0.9, 1],
];

/** C_M, from tables 4A and 5A. */
const WET = {
  timber: { bending: 0.85, shear: 0.97, bearing: 0.67, modulus: 0.9 },
  glulam: { bending: 0.8, shear: 0.875, bearing: 0.53, modulus: 0.833 },
};

const wetFactor = (
  kind: MaterialKind,
  { serviceClass }: Rules,
  of: keyof (typeof WET)['timber'],
): number => (serviceClass === 3 ? WET[kind === 'timber' ? kind : 'glulam'][of] : 1);

/** C_M·C_i on the modulus, which holds in every check. */
export const modulusFactor = (kind: MaterialKind, rules: Rules): number =>
  wetFactor(kind, rules, 'modulus') * (rules.incised ? 0.95 : 1);

/** In inches: the lesser size of one ply, and the greater. */
const sizesOf = (section: Section): number[] =>
  [plyWidth(section), section.height].map((size) => size / INCH - AGREEMENT).sort((a, b) => a - b);

function sizeFactor({ kind, grade, section }: Piece): number {
  if (kind === 'lvl') return Math.min(((12 * INCH) / section.height) ** 0.136, 1);
  if (kind === 'glulam' || grade?.includesSizeFactor) return 1;
  const [thickness, depth] = sizesOf(section);
  return C_F.find(([upTo]) => depth <= upTo)![thickness > 3 ? 2 : 1];
}

/** 5.3.6 */
function volumeFactor({ kind, section, span }: Subject): number {
  const sizes =
    ((21 * 12 * INCH) / span) *
    ((12 * INCH) / section.height) *
    ((5.125 * INCH) / plyWidth(section));
  return kind === 'glulam' ? Math.min(sizes ** 0.1, 1) : 1;
}

const duration = (subject: Subject): Line => [
  'Duration (2.3.2)',
  'of the shortest load: C_D',
  Math.max(...actionsIn(subject).map(({ kind }) => C_D[kind])),
];
const wetService = (factor: number): Line => ['Wet service (4.3.3)', 'C_M', factor];
const incising = ({ rules }: Subject): Line => ['Incising (4.3.8)', 'C_i', rules.incised ? 0.8 : 1];

/** A reference design value, its factors, and their product. */
function adjusted(symbol: string, subject: Subject, factors: Line[]): Resistance {
  const lines = [strengthLine(symbol, subject), ...factors];
  const formula = `${symbol}′ = ${lines.map(symbolOf).join('·')}`;
  return resistanceOf([...lines, ['Adjusted', formula, productOf(lines), 'stress']]);
}

/** F_b*: with every factor but C_V and C_L. */
const bendingStrength = weakMemo((subject: Subject): Resistance => {
  const { kind, grade, rules, strength, hogging } = subject;
  const CF = sizeFactor(subject);
  const lowGrade = kind === 'timber' && strength * CF <= (1150 + AGREEMENT) * PSI;
  const factors = [
    duration(subject),
    ...factorLines([
      ['Hogging', 'the share that this layup has: C_h', (hogging && grade?.hogging) || 1],
      wetService(lowGrade ? 1 : wetFactor(kind, rules, 'bending')),
      ['Size (4.3.6)', 'C_F', CF],
      incising(subject),
      ['Repetitive members (4.3.9)', 'C_r', rules.loadSharing && kind === 'timber' ? 1.15 : 1],
    ]),
  ];
  return adjusted('F_b', subject, factors);
});

function bending(subject: Subject): Resistance {
  const { value, lines } = bendingStrength(subject);
  const CV = volumeFactor(subject);
  return resistanceOf([
    ...lines,
    ...factorLines([['Volume (5.3.6)', 'C_V', CV]]),
    [
      'Resistance (3.3.2)',
      `M′ = ${CV < 1 ? 'C_V·' : ''}F_b′·S`,
      CV * value * subject.section.sectionModulus!,
      'moment',
    ],
  ]);
}

function shear(subject: Subject): Resistance {
  const { kind, rules, section } = subject;
  const { value, lines } = adjusted('F_v', subject, [
    duration(subject),
    ...factorLines([wetService(wetFactor(kind, rules, 'shear')), incising(subject)]),
  ]);
  return resistanceOf([
    ...lines,
    ['Resistance (3.4.2)', 'V′ = F_v′·2A/3', value * section.shearArea!, 'force'],
  ]);
}

function bearing(subject: Subject, { length }: Seating): Resistance {
  const { kind, rules, strength, section } = subject;
  const CM = wetFactor(kind, rules, 'bearing');
  return resistanceOf([
    strengthLine('F_c⊥', subject),
    ...factorLines([wetService(CM)]),
    ['Bearing length', 'l_b', length, 'small'],
    [
      'Resistance (3.10.2)',
      `R′ = ${CM < 1 ? 'C_M·' : ''}F_c⊥·b·l_b`,
      CM * strength * section.width * length,
      'force',
    ],
  ]);
}

/** Appendix D: the modulus in pure bending, and E_min, each over the modulus. */
const bendingShare = ({ kind }: Piece): number => (kind === 'timber' ? 1.03 : 1.05);
const minimumShare = (piece: Piece): number => bendingShare(piece) / 1.66;

/** Equation 3.3-6. */
function stabilityFactor(q: number): number {
  const half = (1 + q) / 1.9;
  // The lesser root, in the form that does not cancel where q is large.
  return q / 0.95 / (half + Math.sqrt(half ** 2 - q / 0.95));
}

/** Only the lesser of C_V and C_L counts. */
function stabilityLines(subject: Subject, formula: string, criticalStress: number): Line[] {
  const q = criticalStress / bendingStrength(subject).value;
  const [CL, CV] = [stabilityFactor(q), volumeFactor(subject)];
  const lines: Line[] = [
    ['Stress ratio', formula, q],
    ['Beam stability (3.3.3)', 'C_L = (1 + q)/1.9 − √(((1 + q)/1.9)² − q/0.95)', CL],
  ];
  return CV < 1 ? [...lines, ['Reduction', 'k = min(C_L/C_V, 1)', Math.min(CL / CV, 1)]] : lines;
}

function byUnbracedLength(subject: Subject, { length: lu, modulus }: UnbracedLength): Resistance {
  const d = subject.section.height;
  const [formula, le]: [string, number] =
    lu < 7 * d
      ? ['2.06l_u', 2.06 * lu]
      : lu <= 14.3 * d
        ? ['1.63l_u + 3d', 1.63 * lu + 3 * d]
        : ['1.84l_u', 1.84 * lu];
  const b = plyWidth(subject.section);
  const RB = Math.sqrt(le * d) / b;
  const Emin = minimumShare(subject) * modulus;
  return resistanceOf(
    [
      ['Unbraced length', 'l_u', lu, 'small'],
      ['Effective length (table 3.3.3)', `l_e = ${formula}`, le, 'small'],
      [
        b < subject.section.width ? 'Width' : '',
        'of one ply, as if they were loose: b',
        b,
        'small',
      ],
      ['Slenderness', 'R_B = √(l_e·d/b²)', RB],
      ['', 'E', modulus, 'modulus'],
      ['Modulus (appendix D)', `E_min = ${bendingShare(subject)}E/1.66`, Emin, 'modulus'],
      ...stabilityLines(subject, 'q = 1.2E_min/(R_B²·F_b′)', (1.2 * Emin) / RB ** 2),
    ],
    {
      ratio: RB / 50,
      reason: 'its slenderness R_B is over 50, so it needs holding sideways at closer centres',
    },
  );
}

const byCriticalMoment = (subject: Subject, criticalMoment: number): Resistance =>
  resistanceOf(
    stabilityLines(
      subject,
      'with M_cr at E_min: q = M_cr/(F_b′·S)',
      criticalMoment / subject.section.sectionModulus!,
    ),
  );

function refusal({ kind, section }: Piece, { serviceClass }: Rules): string | undefined {
  if (kind === 'lvl' && serviceClass === 3)
    return 'LVL has no values for wet service. Use glulam or sawn lumber, or keep it dry.';
  if (kind === 'timber' && sizesOf(section)[0] > 4)
    return 'Sawn pieces over 4 in thick have grades of their own, which these rules do not reach. Use plies, such as "3-2x10", or glulam.';
  return undefined;
}

export const nds: MaterialRules = {
  name: 'NDS 2018',
  refusal,
  bending,
  shear,
  bearing,
  // Unbraced lengths fail ordinary continuous joists, whose lower edge is compressed near one support only.
  buckling: (piece, topEdgeHeld) =>
    topEdgeHeld ? { byCriticalMoment, modulusShare: minimumShare(piece) } : { byUnbracedLength },
};
