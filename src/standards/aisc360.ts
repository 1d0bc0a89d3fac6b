// Steel to AISC 360-16, by LRFD or ASD.

import type { Section } from '../fem/section.js';
import { weakMemo } from '../numeric/memo.js';
import { clamp } from '../numeric/vector.js';
import type { Measure } from '../units/display.js';
import {
  isRolled,
  PSI,
  resistanceOf,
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
  symbol: string,
  nominal: number,
  measure: Measure,
  [phi, omega] = [0.9, 1.67],
): Line {
  return rules.standard === 'US LRFD'
    ? [label, `${phi}·${symbol}`, phi * nominal, measure]
    : [label, `${symbol}/${omega}`, nominal / omega, measure];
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
      return [
        `Local buckling of the ${name} (F3, F7)`,
        `its ratio of ${ratio.toFixed(2)} is past ${compact.toFixed(2)}: M_n`,
        Mn,
        'moment',
      ];
    });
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
      ['Yielding (F2, F7)', `M_n = F_y·${plastic ? 'Z' : 'S'}`, Mp, 'moment'],
      ...reduced,
      available(subject, 'Resistance (F1)', 'M_n', Mn, 'moment'),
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
    '2h·t',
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
    ['Web buckling (G2, G4)', 'C_v', cv],
    ['Nominal strength (G2, G4)', `V_n = 0.6F_y·${formula}·C_v`, Vn, 'force'],
    available(subject, 'Resistance (G1)', 'V_n', Vn, 'force', stocky ? [1, 1.5] : undefined),
  ]);
}

/** L_p, L_r, and the elastic strength of a length under a uniform moment. */
type Curve = [Lp: number, Lr: number, elastic: number];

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
  return [
    1.76 * Math.sqrt((Iy / section.area!) * (E / fy)),
    ((1.95 * rts) / strain) * Math.sqrt(j + Math.sqrt(j ** 2 + 6.76 * strain ** 2)),
    ((S * Math.PI ** 2 * E) / slenderness) * Math.sqrt(1 + 0.078 * j * slenderness),
  ];
}

/** F7.4 */
function boxCurve(subject: Subject, { length, modulus: E }: UnbracedLength): Curve {
  const { section, strength: fy } = subject;
  // E·r_y·√(J·A)
  const stiffness = E * Math.sqrt(section.lateralInertia! * section.torsionConstant!);
  return [
    (0.13 * stiffness) / fullMoment(subject),
    (2 * stiffness) / (0.7 * fy * section.sectionModulus!),
    (2 * stiffness) / length,
  ];
}

function byUnbracedLength(subject: Subject, unbraced: UnbracedLength): Resistance {
  const { section, strength } = subject;
  const { length: Lb, gradient: Cb } = unbraced;
  const [Lp, Lr, elastic] = (section.shape === 'box' ? boxCurve : openCurve)(subject, unbraced);
  const Mp = fullMoment(subject);
  const [formula, uniform]: [string, number] =
    Lb <= Lr
      ? [
          'M_n = C_b·(M_p − (M_p − 0.7F_y·S)(L_b − L_p)/(L_r − L_p))',
          Mp - ((Mp - 0.7 * strength * section.sectionModulus!) * Math.max(Lb - Lp, 0)) / (Lr - Lp),
        ]
      : ['past L_r: M_n = C_b·F_cr·S', elastic];
  const strengthLine = available(subject, 'Available strength (F1)', 'M_n', Cb * uniform, 'moment');
  return resistanceOf([
    ['Unbraced length', 'L_b', Lb, 'span'],
    ['Limit of yielding', 'L_p', Lp, 'span'],
    ['Limit of inelastic buckling', 'L_r', Lr, 'span'],
    ['Moment gradient (F1)', 'C_b', Cb],
    ['Buckling (F2.2, F7.4)', formula, Cb * uniform, 'moment'],
    strengthLine,
    [
      'Reduction',
      'its share of the bending resistance, at most 1',
      Math.min(strengthLine[2] / bendingResistance(subject), 1),
    ],
  ]);
}

/** C_b knows nothing of a load's height, so the beam must also stay below its elastic critical load. */
function byCriticalMoment(subject: Subject, criticalMoment: number): Resistance {
  const margin = subject.rules.standard === 'US ASD' ? 1.5 : 1;
  const formula = `M_cr${margin === 1 ? '' : `/${margin}`} as a share of the bending resistance, at most 1`;
  return resistanceOf([
    ['Reduction', formula, Math.min(criticalMoment / margin / bendingResistance(subject), 1)],
  ]);
}

/** F11: a solid bar keeps its yield moment until it buckles elastically, and that strength takes φ or Ω too. */
function solidBar(subject: Subject, criticalMoment: number): Resistance {
  const line = available(subject, 'Available strength (F11)', 'M_cr', criticalMoment, 'moment');
  return resistanceOf([
    line,
    [
      'Reduction',
      'its share of the bending resistance, at most 1',
      Math.min(line[2] / bendingResistance(subject), 1),
    ],
  ]);
}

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
      available(
        subject,
        'Resistance (D2)',
        'F_y·A',
        subject.strength * subject.section.area!,
        'force',
      ),
    ]),
};
