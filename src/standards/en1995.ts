// Timber, glulam and LVL to EN 1995-1-1. Strengths are characteristic values.

import { AGREEMENT } from '../numeric/tolerances.js';
import { clamp, sum } from '../numeric/vector.js';
import {
  actionsIn,
  factorLines,
  resistanceOf,
  strengthLine,
  type MaterialRules,
  type Piece,
  type Resistance,
  type Seating,
  type Subject,
} from './resistance.js';
import { DURATIONS, type Action, type Duration, type Rules } from './rules.js';

/** Table 3.1, by duration: in service classes 1 and 2, and in class 3. */
const K_MOD = { sheltered: [0.6, 0.7, 0.8, 0.9, 1.1], exposed: [0.5, 0.55, 0.65, 0.7, 0.9] };

/** Table 3.2. */
export const kDefOf = ({ serviceClass }: Rules): number => [0.6, 0.8, 2][serviceClass - 1];

const MM = 1e-3;

/** γ_M (table 2.3), k_h (3.2 to 3.4), k_cr (6.1.7), and how far a bearing's load spreads (6.1.5). */
const PRODUCTS = {
  timber: {
    gammaM: 1.3,
    kH: (h: number) => clamp(((150 * MM) / h) ** 0.2, 1, 1.3),
    kCr: 0.67,
    spread: 30 * MM,
  },
  glulam: {
    gammaM: 1.25,
    kH: (h: number) => clamp(((600 * MM) / h) ** 0.1, 1, 1.1),
    kCr: 0.67,
    spread: 30 * MM,
  },
  lvl: {
    gammaM: 1.2,
    kH: (h: number) => Math.min(((300 * MM) / h) ** 0.15, 1.2),
    kCr: 1,
    spread: 15 * MM,
  },
};
const productFor = ({ kind }: Piece): (typeof PRODUCTS)['timber'] =>
  PRODUCTS[kind as keyof typeof PRODUCTS];

function durationOf({ kind, category, duration }: Action): Duration {
  const live = category === 'E' ? 'long' : 'medium';
  return (
    duration ??
    ({ dead: 'permanent', live, roofLive: 'short', snow: 'medium', wind: 'short' } as const)[kind]
  );
}

/** f_d = k_mod·k_sys·f_k/γ_M, with the k_mod of the shortest load. */
function designStrength(subject: Subject): Resistance {
  const { serviceClass, loadSharing } = subject.rules;
  const shortest = Math.max(
    ...actionsIn(subject).map((action) => DURATIONS.indexOf(durationOf(action))),
  );
  const kMod = K_MOD[serviceClass === 3 ? 'exposed' : 'sheltered'][shortest];
  const kSys = loadSharing ? 1.1 : 1;
  const { gammaM } = productFor(subject);
  return resistanceOf([
    strengthLine('f_k', subject),
    [
      'Duration (table 3.1)',
      `${DURATIONS[shortest]} load in service class ${serviceClass}: k_mod`,
      kMod,
    ],
    ...factorLines([['Load sharing (6.6)', 'k_sys', kSys]]),
    [
      'Design strength (2.4.1)',
      `f_d = k_mod·${loadSharing ? 'k_sys·' : ''}f_k/${gammaM}`,
      (kMod * kSys * subject.strength) / gammaM,
      'stress',
    ],
  ]);
}

function bending(subject: Subject): Resistance {
  const { value: fd, lines } = designStrength(subject);
  const kH = productFor(subject).kH(subject.section.height);
  return resistanceOf([
    ...lines,
    ['Depth (3.2 to 3.4)', 'k_h', kH],
    ['Resistance (6.1.6)', 'M_Rd = k_h·f_d·W', kH * fd * subject.section.sectionModulus!, 'moment'],
  ]);
}

function shear(subject: Subject): Resistance {
  const { value: fd, lines } = designStrength(subject);
  const { kCr } = productFor(subject);
  return resistanceOf([
    ...lines,
    ['Cracks (6.1.7)', 'k_cr', kCr],
    ['Resistance (6.1.7)', 'V_Rd = k_cr·f_d·2A/3', kCr * fd * subject.section.shearArea!, 'force'],
  ]);
}

function kC90({ kind, grade, section }: Piece, { length, spacing }: Seating): number {
  if (spacing < 2 * section.height || grade?.hardwood || kind === 'lvl') return 1;
  if (kind === 'timber') return 1.5;
  return length <= (400 + AGREEMENT) * MM ? 1.75 : 1;
}

function bearing(subject: Subject, seating: Seating): Resistance {
  const { value: fd, lines } = designStrength(subject);
  const { length, beyond } = seating;
  const spread = Math.min(productFor(subject).spread, length);
  const effective = length + sum(beyond.map((distance) => clamp(distance - length / 2, 0, spread)));
  const k = kC90(subject, seating);
  return resistanceOf([
    ...lines,
    ['Effective length (6.1.5)', 'with the spread of its load: l_ef', effective, 'small'],
    ['Arrangement (6.1.5)', 'k_c,90', k],
    [
      'Resistance (6.1.5)',
      'F_Rd = k_c,90·f_d·b·l_ef',
      k * fd * subject.section.width * effective,
      'force',
    ],
  ]);
}

function byCriticalMoment({ section, strength }: Subject, criticalMoment: number): Resistance {
  const lambda = Math.sqrt((section.sectionModulus! * strength) / criticalMoment);
  const [formula, kCrit]: [string, number] =
    lambda <= 0.75
      ? ['λ ≤ 0.75: k_crit', 1]
      : lambda <= 1.4
        ? ['k_crit = 1.56 − 0.75λ', 1.56 - 0.75 * lambda]
        : ['k_crit = 1/λ²', 1 / lambda ** 2];
  return resistanceOf([
    ['Slenderness', 'λ = √(W·f_k/M_cr)', lambda],
    ['Reduction (6.3.3)', formula, kCrit],
  ]);
}

export const en1995: MaterialRules = {
  name: 'EN 1995-1-1',
  bending,
  shear,
  bearing,
  buckling: () => ({ byCriticalMoment }),
};
