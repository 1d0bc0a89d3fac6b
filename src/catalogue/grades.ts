// The grades of steel and of wood, and their names as people type them.
import { lazy } from '../numeric/memo.js';
import {
  KSI,
  PCF,
  VON_MISES,
  yielding,
  type CommonMaterial,
  type Grade,
  type MaterialKind,
} from './material.js';
import { INCH } from '../units/feetAndInches.js';
import { MM } from './sections.js';
import woodEn from './tables/wood-en.json';

export type GradedMaterial = CommonMaterial & { kind: MaterialKind; grade: Grade };

const STEEL = {
  group: 'Steel',
  kind: 'steel',
  percentiles: true,
  price: { costPerKg: 1.5 },
} as const;
const SCATTER = 'the range, from the nominal modulus and the JCSS coefficient of variation of 0.03';

/** EN 10025-2: the yield strength in MPa, up to each thickness in mm. */
const THICKNESSES = [16, 40, 63, 80, 100, 150];
const EN_STEELS = [
  [235, 225, 215, 215, 215, 195],
  [275, 265, 255, 245, 235, 225],
  [355, 345, 335, 325, 315, 295],
].map((yields): GradedMaterial => ({
  ...STEEL,
  name: `steel S${yields[0]}`,
  grade: {
    name: `S${yields[0]}`,
    system: 'EN',
    bySize: {
      of: 'thickness',
      steps: yields.map((fy, i) => [THICKNESSES[i] * MM, fy / yields[0]]),
    },
  },
  moduli: [200, 210, 220],
  ...yielding(yields[0]),
  density: 7850,
  source: 'The nominal yield strength of the grade, which is lower in thick parts',
  assumed: { modulus: SCATTER, shearStrength: VON_MISES },
}));

/** The yield strength in ksi. Those of A500 are for shaped tubes. */
const US_STEELS = Object.entries({
  A992: 50,
  A36: 36,
  'A572 Gr. 50': 50,
  'A500 Gr. B': 46,
  'A500 Gr. C': 50,
}).map(([name, fy]): GradedMaterial => ({
  ...STEEL,
  name: `steel ${name}`,
  grade: { name, system: 'US' },
  units: 'US',
  moduli: [27.6 * KSI, 29 * KSI, 30.4 * KSI],
  strength: fy * KSI,
  shearStrength: 0.6 * fy * KSI,
  density: 490 * PCF,
  source: 'The nominal yield strength of the grade',
  assumed: { modulus: SCATTER, shearStrength: 'a shear strength of 0.6 of the yield strength' },
}));

const WOOD = { group: 'Timber', percentiles: true } as const;
const MIRRORED = 'the greatest modulus mirrors the 5% value about the mean';
const WOOD_PRICES = { timber: 600, glulam: 1000, lvl: 1200 };
const EN_SOURCES = {
  timber: 'A transcription of EN 338',
  glulam: 'A transcription of EN 14080',
  lvl: "One transcription of the maker's older figures, edgewise",
};

const EN_WOODS = Object.entries(woodEn.rows).map(([name, row]): GradedMaterial => {
  const [strength, shearStrength, bearingStrength, least, mean, leastShear, density] = row;
  const kind = name.startsWith('GL') ? 'glulam' : name.startsWith('Kerto') ? 'lvl' : 'timber';
  return {
    ...WOOD,
    name: `${kind === 'lvl' ? 'LVL' : kind} ${name}`,
    kind,
    grade: { name, system: 'EN', ...(name.startsWith('D') && { hardwood: true }) },
    moduli: [least, mean, 2 * mean - least],
    strength,
    shearStrength,
    bearingStrength,
    shearRatio: leastShear ? least / leastShear : 16,
    density,
    price: { costPerCubicMetre: WOOD_PRICES[kind] },
    source: EN_SOURCES[kind],
    strengths: 'The bending and shear strengths are 5% values, which 1 piece in 20 falls below',
    assumed: { modulus: MIRRORED },
  };
});

/** Southern Pine's F_b in psi, with its size factor, up to each dressed depth in inches. */
const SOUTHERN_PINE = [
  [3.5, 1100],
  [5.5, 1000],
  [7.25, 925],
  [9.25, 800],
  [11.25, 750],
];

/** F_b, F_v and F_c⊥ in psi, the mean modulus in ksi, and the density in lb/ft³. */
const US_WOOD_ROWS: [name: string, figures: number[], more?: Partial<Grade>][] = [
  ['DF-L Select Structural', [1500, 180, 625, 1900, 32]],
  ['DF-L No. 1', [1000, 180, 625, 1700, 32]],
  ['DF-L No. 2', [900, 180, 625, 1600, 32]],
  ['DF-L No. 3', [525, 180, 625, 1400, 32]],
  ['Hem-Fir Select Structural', [1400, 150, 405, 1600, 28]],
  ['Hem-Fir No. 1', [975, 150, 405, 1500, 28]],
  ['Hem-Fir No. 2', [850, 150, 405, 1300, 28]],
  ['Hem-Fir No. 3', [500, 150, 405, 1200, 28]],
  ['SPF Select Structural', [1250, 135, 425, 1500, 26]],
  ['SPF No. 2', [875, 135, 425, 1400, 26]],
  ['SPF No. 3', [500, 135, 425, 1200, 26]],
  [
    'Southern Pine No. 2',
    [1100, 175, 565, 1400, 35],
    {
      includesSizeFactor: true,
      bySize: { of: 'depth', steps: SOUTHERN_PINE.map(([depth, Fb]) => [depth * INCH, Fb / 1100]) },
    },
  ],
  ['24F-1.8E', [2400, 265, 650, 1800, 33], { hogging: 1450 / 2400 }],
  ['24F-1.8E balanced', [2400, 265, 650, 1800, 33]],
  ['LVL 2.0E', [2600, 285, 750, 2000, 41]],
];

const US_WOODS = US_WOOD_ROWS.map(([name, [Fb, Fv, Fc, E, density], more]): GradedMaterial => {
  const kind = name.startsWith('24F') ? 'glulam' : name.startsWith('LVL') ? 'lvl' : 'timber';
  const variation = kind === 'timber' ? 0.25 : 0.1;
  const mega = (psi: number): number => (psi * KSI) / 1000;
  return {
    ...WOOD,
    name: kind === 'glulam' ? `glulam ${name}` : name,
    kind,
    grade: { name, system: 'US', ...more },
    units: 'US',
    // A tabulated modulus has shear deformation in it. Its 5% value lies 1.645 deviations below.
    moduli: [mega(E * (1 - 1.645 * variation)), mega(E), mega(E * (1 + 1.645 * variation))],
    strength: mega(Fb),
    shearStrength: mega(Fv),
    bearingStrength: mega(Fc),
    density: density * PCF,
    price: { costPerCubicMetre: WOOD_PRICES[kind] },
    source:
      kind === 'lvl'
        ? 'Figures that are typical of its makers'
        : 'Transcriptions of the NDS Supplement',
    strengths: 'The bending and shear strengths are allowable stresses, for unfactored loads',
    assumed: {
      density: 'the density',
      modulus: `a 5% modulus from a coefficient of variation of ${variation}; ${MIRRORED}`,
    },
  };
});

export const GRADES: GradedMaterial[] = [...EN_STEELS, ...US_STEELS, ...EN_WOODS, ...US_WOODS];

/** Applied in turn to a name in capitals, without its spaces and signs. */
const SPELLINGS: [RegExp, string][] = [
  [/STEEL|TIMBER|LUMBER|GLULAM|ASTM|GRADE|GR(?=\d|[BC]$)|^LVL(?=KERTO)/g, ''],
  [/^(S\d{3})(?:J[R02]|K2|NL?|ML?)?H?$/, '$1'],
  [/DOUG(?:LAS)?FIR(?:LARCH)?|DFL?/, 'DFL'],
  [/SPRUCEPINEFIR/, 'SPF'],
  [/HEMFIR/, 'HF'],
  [/SOUTHERN(?:YELLOW)?PINE|SYP/, 'SP'],
  [/SEL(?:ECT)?STR(?:UCT(?:URAL)?)?/, 'SS'],
  [/(?:NUMBER|NO)(?=\d)/g, ''],
  [/^(\d|12|SS)(DFL|SPF|HF|SP)$/, '$2$1'],
  // Its first two grades share their figures.
  [/^SPF12?$/, 'SPF2'],
  [/^(?:24FV4(?:18E)?|24F18EV4|24F18EUNBALANCED)$/, '24F18E'],
  [/^(?:24FV8(?:18E)?|24F18EV8)$/, '24F18EBALANCED'],
  [/^20E(?:LVL)?$/, 'LVL20E'],
];

const keyOf = (name: string): string =>
  SPELLINGS.reduce(
    (text, [typed, plain]) => text.replace(typed, plain),
    name
      .slice(0, 60)
      .normalize('NFKC')
      .toUpperCase()
      .replace(/[^\p{L}\p{N}]/gu, ''),
  );

const byKey = lazy(() => new Map(GRADES.map((material) => [keyOf(material.grade.name), material])));

export const gradeNamed = (typed: string): GradedMaterial | undefined => byKey().get(keyOf(typed));

export const KNOWN_GRADES =
  'Known are S235, S275 and S355; C14 to C50, D18 to D80, GL20h to GL32c, Kerto-S and Kerto-T; A992, A36, A572 Gr. 50 and A500 Gr. B or C; DF-L, Hem-Fir and SPF with a grade, as "SPF No. 2"; Southern Pine No. 2; 24F-1.8E, which may be "balanced"; and LVL 2.0E.';
