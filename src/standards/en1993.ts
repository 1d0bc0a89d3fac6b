// Steel to EN 1993-1-1, with γ_M0 = γ_M1 = 1.

import type { Section } from '../fem/section.js';
import { AGREEMENT } from '../numeric/tolerances.js';
import { clamp } from '../numeric/vector.js';
import {
  isRolled,
  resistanceOf,
  strengthLine,
  type Line,
  type MaterialRules,
  type Resistance,
  type Subject,
} from './resistance.js';

const epsilonOf = (fy: number): number => Math.sqrt(235e6 / fy);
const webDepth = ({ height, flange }: Section): number => height - 2 * flange!;

/** Table 5.2: each part in compression, its c/t, and the limits of classes 2 and 3 on that. */
function partsOf({
  section,
  strength,
}: Subject): [name: string, ratio: number, class2: number, class3: number][] {
  const { shape, width: b, web: tw = 0, flange: tf = 0, radius: r = 0 } = section;
  const epsilon = epsilonOf(strength);
  if (shape === 'tube') return [['wall', b / tw, 70 * epsilon ** 2, 90 * epsilon ** 2]];
  if (shape !== 'I' && shape !== 'box') return [];
  return [
    shape === 'I'
      ? ['flange', ((b - tw) / 2 - r) / tf, 10 * epsilon, 14 * epsilon]
      : ['flange', (b - 3 * tf) / tf, 38 * epsilon, 42 * epsilon],
    ['web', (webDepth(section) - 2 * r) / tw, 83 * epsilon, 124 * epsilon],
  ];
}

function isPlastic(subject: Subject): boolean {
  const parts = partsOf(subject);
  return parts.length > 0 && parts.every(([, ratio, class2]) => ratio <= class2);
}

const modulusOf = (subject: Subject): number =>
  isPlastic(subject) ? subject.section.plasticModulus! : subject.section.sectionModulus!;

function bending(subject: Subject): Resistance {
  const parts = partsOf(subject);
  const W = modulusOf(subject);
  const [slenderest] = parts
    .map(([name, ratio, , class3]) => ({
      ratio: ratio / class3,
      reason: `its ${name} is so slender that it is in class 4, which is not worked out`,
    }))
    .sort((a, b) => b.ratio - a.ratio);
  return resistanceOf(
    [
      strengthLine('f_y', subject),
      ...parts.map(([name, ratio, class2]): Line => [
        `Class of the ${name} (table 5.2)`,
        `class 2 reaches ${class2.toFixed(1)}: c/t`,
        ratio,
      ]),
      [
        'Section modulus',
        isPlastic(subject) ? 'plastic, in class 1 or 2: W' : 'elastic: W',
        W,
        'sectionModulus',
      ],
      ['Resistance (6.2.5)', 'M_c,Rd = W·f_y', W * subject.strength, 'moment'],
    ],
    slenderest,
  );
}

function shearAreaOf(section: Section): [formula: string, area: number] {
  const {
    shape,
    area: A = 0,
    width: b,
    height: h,
    web: tw = 0,
    flange: tf = 0,
    radius: r = 0,
  } = section;
  if (shape === 'I')
    return [
      'max(A − 2b·t_f + (t_w + 2r)·t_f, (h − 2t_f)·t_w)',
      Math.max(A - 2 * b * tf + (tw + 2 * r) * tf, webDepth(section) * tw),
    ];
  if (shape === 'box') return ['A·h/(b + h)', (A * h) / (b + h)];
  return shape === 'tube' ? ['2A/π', (2 * A) / Math.PI] : ['A_τ', section.shearArea!];
}

function shear(subject: Subject): Resistance {
  const { section, strength: fy } = subject;
  const [formula, area] = shearAreaOf(section);
  const hasWeb = section.shape === 'I' || section.shape === 'box';
  return resistanceOf(
    [
      strengthLine('f_y', subject),
      ['Shear area', `A_v = ${formula}`, area, 'area'],
      ['Resistance (6.2.6)', 'V_pl,Rd = A_v·f_y/√3', (area * fy) / Math.sqrt(3), 'force'],
    ],
    hasWeb
      ? {
          ratio: webDepth(section) / section.web! / (72 * epsilonOf(fy)),
          reason: 'its web has h_w/t_w over 72ε, and shear buckling is not worked out',
        }
      : undefined,
  );
}

/** 6.2.8 */
function bendingWithShear(subject: Subject, shearUtilisation: number): number {
  const { section } = subject;
  const rho = clamp(2 * shearUtilisation - 1, 0, 1) ** 2;
  return (
    1 -
    rho *
      (section.shape === 'I' ? (webDepth(section) ** 2 * section.web!) / 4 / modulusOf(subject) : 1)
  );
}

/** 6.3.2.3 for a rolled I-shape, without the factor f; otherwise 6.3.2.2 with curve d. */
function byCriticalMoment(subject: Subject, criticalMoment: number): Resistance {
  const { section, strength } = subject;
  const [lambda0, beta, alpha] = isRolled(section)
    ? [0.4, 0.75, section.height / section.width > 2 + AGREEMENT ? 0.49 : 0.34]
    : [0.2, 1, 0.76];
  const lambda = Math.sqrt((modulusOf(subject) * strength) / criticalMoment);
  const phi = (1 + alpha * (lambda - lambda0) + beta * lambda ** 2) / 2;
  const chi = Math.min(1 / (phi + Math.sqrt(phi ** 2 - beta * lambda ** 2)), 1, 1 / lambda ** 2);
  return resistanceOf([
    ['Slenderness', 'λ = √(W·f_y/M_cr)', lambda],
    ['Buckling curve', `Φ = (1 + ${alpha}(λ − ${lambda0}) + ${beta}λ²)/2`, phi],
    ['Reduction (6.3.2)', `χ = min(1/(Φ + √(Φ² − ${beta}λ²)), 1, 1/λ²)`, chi],
  ]);
}

export const en1993: MaterialRules = {
  name: 'EN 1993-1-1',
  bending,
  shear,
  bendingWithShear,
  buckling: () => ({ byCriticalMoment }),
  tension: (subject) =>
    resistanceOf([
      strengthLine('f_y', subject),
      ['Resistance (6.2.3)', 'N_pl,Rd = A·f_y', subject.section.area! * subject.strength, 'force'],
    ]),
};
