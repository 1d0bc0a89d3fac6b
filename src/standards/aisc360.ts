// Steel to AISC 360-16, by LRFD or ASD.

import type { Section } from '../fem/section.js';
import { weakMemo } from '../numeric/memo.js';
import { clamp } from '../numeric/vector.js';
import type { Measure } from '../units/display.js';
import {
  isRolled,
  PSI,
  resistanceOf,
  strengthLine,
  type Line,
  type MaterialRules,
  type Resistance,
  type Subject,
  type UnbracedLength,
} from './resistance.js';

/** √(E/F_y), with the specification's own E of 29,000 ksi. */
const kOf = (fy: number): number => Math.sqrt((29e6 * PSI) / fy);

function available(
  { rules }: Subject,
  label: string,
  [symbol, of]: [available: string, nominal: string],
  nominal: number,
  measure: Measure,
  [phi, omega] = [0.9, 1.67],
): Line {
  return rules.standard === 'US LRFD'
    ? [label, `${symbol} = ${phi}·${of}`, phi * nominal, measure]
    : [label, `${symbol} = ${of}/${omega}`, nominal / omega, measure];
}

/** The web's clear depth over its thickness. */
const webRatio = ({ shape, height, web = 0, flange = 0, radius = 0 }: Section): number =>
  (shape === 'box' ? height - 3 * web : height - 2 * (flange + radius)) / web;

/** Table B4.1b. From `compact` to `slender`, the strength falls in a line from M_p to `left` times F_y·S. */
interface Element {
  name: string;
  ratio: number;
  compact: number;
  slender: number;
  left: number;
}

function elementsOf({ section, strength }: Subject): Element[] {
  const { shape, width, web = 0, flange = 0 } = section;
  const k = kOf(strength);
  if (shape === 'tube')
    return [
      { name: 'wall', ratio: width / web, compact: 0.31 * k * k, slender: 0.31 * k * k, left: 1 },
    ];
  if (shape === 'box')
    return [
      {
        name: 'flange',
        ratio: (width - 3 * flange) / flange,
        compact: 1.12 * k,
        slender: 1.4 * k,
        left: 1,
      },
      { name: 'web', ratio: webRatio(section), compact: 2.42 * k, slender: 5.7 * k, left: 1 },
    ];
  if (shape !== 'I') return [];
  const kc = clamp(4 / Math.sqrt(webRatio(section)), 0.35, 0.76);
  const slender = isRolled(section) ? k : 0.95 * Math.sqrt(kc / 0.7) * k;
  return [
    { name: 'flange', ratio: width / (2 * flange), compact: 0.38 * k, slender, left: 0.7 },
    // F2 and F3 are for compact webs alone.
    { name: 'web', ratio: webRatio(section), compact: 3.76 * k, slender: 3.76 * k, left: 1 },
  ];
}

/** A shape that F2, F3 and F7 do not name stays elastic. */
const fullMoment = ({ section, strength }: Subject): number =>
  strength *
  (section.shape === 'I' || section.shape === 'box'
    ? section.plasticModulus!
    : section.sectionModulus!);

function bending(subject: Subject): Resistance {
  const { section, strength } = subject;
  const Mp = fullMoment(subject);
  const elements = elementsOf(subject);
  const reduced = elements
    .filter(({ ratio, compact }) => ratio > compact)
    .map(({ name, ratio, compact, slender, left }): Line => {
      const way = Math.min((ratio - compact) / (slender - compact), 1);
      const Mn = Mp - (Mp - left * strength * section.sectionModulus!) * way;
      const [own, from, to] = [ratio, compact, slender].map((value) => value.toFixed(2));
      return [
        `Local buckling of the ${name} (F3, F7)`,
        way < 1
          ? `M_n = M_p − (M_p − ${left}F_y·S)(${own} − ${from})/(${to} − ${from})`
          : `M_n = ${left}F_y·S`,
        Mn,
        'moment',
      ];
    })
    // The last M_n is the one that counts.
    .sort((a, b) => b[2] - a[2]);
  const [slenderest] = elements
    .map(({ name, ratio, slender }) => ({
      ratio: ratio / slender,
      reason: `its ${name} is so slender that its local buckling is not worked out`,
    }))
    .sort((a, b) => b.ratio - a.ratio);
  const Mn = Math.min(Mp, ...reduced.map((line) => line[2]));
  const plastic = section.shape === 'I' || section.shape === 'box';
  return resistanceOf(
    [
      strengthLine('F_y', subject),
      ['Yielding (F2, F7)', `M_p = F_y·${plastic ? 'Z' : 'S'}`, Mp, 'moment'],
      ...reduced,
      available(subject, 'Resistance (F1)', ['M_c', reduced[0] ? 'M_n' : 'M_p'], Mn, 'moment'),
    ],
    slenderest,
  );
}

/** A cache, since buckling asks for it at many critical moments. */
const bendingResistance = weakMemo((subject: Subject) => bending(subject).value);

/** The formula, the area that yields, and C_v. */
function shearArea({ section, strength }: Subject): [formula: string, area: number, cv: number] {
  const { shape, height, web = 0 } = section;
  if (shape !== 'I' && shape !== 'box') return ['A_τ', section.shearArea!, 1];
  const relative = webRatio(section) / kOf(strength);
  if (shape === 'I')
    return ['d·t_w', height * web, Math.min((1.1 * Math.sqrt(5.34)) / relative, 1)];
  return [
    '2(d − 3t)·t',
    2 * (height - 3 * web) * web,
    Math.min((1.1 * Math.sqrt(5)) / relative, (1.51 * 5) / relative ** 2, 1),
  ];
}

function shear(subject: Subject): Resistance {
  const { section, strength } = subject;
  const [formula, area, cv] = shearArea(subject);
  const Vn = 0.6 * strength * area * cv;
  const stocky = isRolled(section) && webRatio(section) <= 2.24 * kOf(strength);
  return resistanceOf([
    strengthLine('F_y', subject),
    ['Web buckling (G2, G4)', 'C_v', cv],
    ['Nominal strength (G2, G4)', `V_n = 0.6F_y·${formula}·C_v`, Vn, 'force'],
    available(
      subject,
      'Resistance (G1)',
      ['V_c', 'V_n'],
      Vn,
      'force',
      stocky ? [1, 1.5] : undefined,
    ),
  ]);
}

/** The lines that lead to L_p and L_r, and those that lead on to the elastic strength under a uniform moment. */
interface Curve {
  Lp: number;
  Lr: number;
  limits: Line[];
  elastic: Line[];
}

const radiusLine = ({ lateralInertia, area }: Section): Line => [
  'Radius',
  'r_y = √(I_y/A)',
  Math.sqrt(lateralInertia! / area!),
  'small',
];

/** F2.2. For a section of properties, h_o is that of the I-shape with its constants. */
function openCurve(
  { section, strength: fy }: Subject,
  { length, modulus: E }: UnbracedLength,
): Curve {
  const { lateralInertia: Iy = 0, warpingConstant: Cw = 0, sectionModulus: S = 0 } = section;
  const ho = section.shape === 'I' ? section.height - section.flange! : 2 * Math.sqrt(Cw / Iy);
  const j = section.torsionConstant! / (S * ho);
  const rts = Math.sqrt(Math.sqrt(Iy * Cw) / S);
  const strain = (0.7 * fy) / E;
  const slenderness = (length / rts) ** 2;
  const ry = radiusLine(section);
  const Lp = 1.76 * ry[2] * Math.sqrt(E / fy);
  const Lr = ((1.95 * rts) / strain) * Math.sqrt(j + Math.sqrt(j ** 2 + 6.76 * strain ** 2));
  const Fcr = ((Math.PI ** 2 * E) / slenderness) * Math.sqrt(1 + 0.078 * j * slenderness);
  return {
    Lp,
    Lr,
    limits: [
      ry,
      ['Radius', 'r_ts = √(√(I_y·C_w)/S)', rts, 'small'],
      ['', 'h_o', ho, 'small'],
      ['Torsion', 'j = J/(S·h_o)', j],
      ['Yielding up to (F2-5)', 'L_p = 1.76r_y·√(E/F_y)', Lp, 'small'],
      [
        'Inelastic up to (F2-6)',
        'L_r = 1.95r_ts·E/(0.7F_y)·√(j + √(j² + 6.76(0.7F_y/E)²))',
        Lr,
        'small',
      ],
    ],
    elastic: [
      ['Critical stress (F2-4)', 'F_cr = π²E/(L_b/r_ts)²·√(1 + 0.078j·(L_b/r_ts)²)', Fcr, 'stress'],
      ['Uniform moment (F2-3)', 'M_0 = F_cr·S', Fcr * S, 'moment'],
    ],
  };
}

/** F7.4 */
function boxCurve(subject: Subject, { length, modulus: E }: UnbracedLength): Curve {
  const { section, strength: fy } = subject;
  // E·r_y·√(J·A)
  const stiffness = E * Math.sqrt(section.lateralInertia! * section.torsionConstant!);
  const Lp = (0.13 * stiffness) / fullMoment(subject);
  const Lr = (2 * stiffness) / (0.7 * fy * section.sectionModulus!);
  return {
    Lp,
    Lr,
    limits: [
      radiusLine(section),
      ['Yielding up to (F7-12)', 'L_p = 0.13E·r_y·√(J·A)/M_p', Lp, 'small'],
      ['Inelastic up to (F7-13)', 'L_r = 2E·r_y·√(J·A)/(0.7F_y·S)', Lr, 'small'],
    ],
    elastic: [
      ['Uniform moment (F7-11)', 'M_0 = 2E·r_y·√(J·A)/L_b', (2 * stiffness) / length, 'moment'],
    ],
  };
}

/** Lines that end in a moment, with its share of the bending resistance as their value. */
const shareOfBending = (subject: Subject, lines: Line[]): Resistance => ({
  lines,
  value: Math.min(lines[lines.length - 1][2] / bendingResistance(subject), 1),
});

/** Over a set of states, the least C_b that goes with this largest moment. */
function momentGradient({ largest, quarters }: UnbracedLength): Resistance {
  const label = 'Moment gradient (F1-1)';
  if (!quarters) return resistanceOf([[label, 'with a free end: C_b', 1]]);
  const [A, B, C] = quarters;
  return resistanceOf([
    ['', 'M_max', largest, 'moment'],
    ['', 'M_A', A, 'moment'],
    ['', 'M_B', B, 'moment'],
    ['', 'M_C', C, 'moment'],
    [
      label,
      'from the quarter points: C_b = 12.5M_max/(2.5M_max + 3M_A + 4M_B + 3M_C)',
      Math.max(1, (12.5 * largest) / (2.5 * largest + 3 * A + 4 * B + 3 * C)),
    ],
  ]);
}

function byUnbracedLength(subject: Subject, unbraced: UnbracedLength): Resistance {
  const { section, strength } = subject;
  const { length: Lb, modulus } = unbraced;
  const gradient = momentGradient(unbraced);
  const curve = (section.shape === 'box' ? boxCurve : openCurve)(subject, unbraced);
  const { Lp, Lr } = curve;
  const Mp = fullMoment(subject);
  const inelastic: Line = [
    'Uniform moment (F2-2, F7-10)',
    'M_0 = M_p − (M_p − 0.7F_y·S)(L_b − L_p)/(L_r − L_p)',
    Mp - ((Mp - 0.7 * strength * section.sectionModulus!) * (Lb - Lp)) / (Lr - Lp),
    'moment',
  ];
  const plastic: Line = [
    'Uniform moment (F2-1)',
    'the plastic one, as L_b ≤ L_p: M_0',
    Mp,
    'moment',
  ];
  const uniform = Lb > Lr ? curve.elastic : [Lb > Lp ? inelastic : plastic];
  const Mn = gradient.value * uniform[uniform.length - 1][2];
  return shareOfBending(subject, [
    ['', 'E', modulus, 'modulus'],
    ['Unbraced length', 'L_b', Lb, 'small'],
    ...curve.limits,
    ...uniform,
    ...gradient.lines,
    ['Nominal strength', 'M_n = C_b·M_0', Mn, 'moment'],
    available(subject, 'Reduced (F1)', ['M_b', 'M_n'], Mn, 'moment'),
  ]);
}

/** C_b knows nothing of a load's height, so the beam must also stay below its elastic critical load. */
const byCriticalMoment = (subject: Subject, criticalMoment: number): Resistance =>
  shareOfBending(subject, [
    available(subject, 'Reduced', ['M_b', 'M_cr'], criticalMoment, 'moment', [1, 1.5]),
  ]);

/** F11: a solid bar keeps its yield moment until it buckles elastically, and that strength takes φ or Ω too. */
const solidBar = (subject: Subject, criticalMoment: number): Resistance =>
  shareOfBending(subject, [
    available(subject, 'Reduced (F11)', ['M_b', 'M_cr'], criticalMoment, 'moment'),
  ]);

export const aisc360: MaterialRules = {
  name: 'AISC 360-16',
  bending,
  shear,

  buckling: ({ section }) =>
    section.shape === 'box' || section.warpingConstant
      ? { byCriticalMoment, byUnbracedLength }
      : { byCriticalMoment: solidBar },
  tension: (subject) =>
    resistanceOf([
      strengthLine('F_y', subject),
      available(
        subject,
        'Resistance (D2)',
        ['P_c', 'F_y·A'],
        subject.strength * subject.section.area!,
        'force',
      ),
    ]),
};
