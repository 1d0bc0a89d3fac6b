// Random version-2 beams: any supports, every kind of load, load cases and all four limits.
import { between, faultsOf, open, pick, times } from './cases.js';

const metres = (value) => `${value} m`;

function modulus(random, middle, spread) {
  const [low, high] = [between(random, 1 / spread, 0.95), between(random, 1.02, 1.3)];
  return { min: `${low * middle} GPa`, likely: `${middle} GPa`, max: `${high * middle} GPa` };
}

/** Two timbers, each with a strength; `spread` is the most by which a likely modulus exceeds its min. */
export function timbers(random, { spread = 2, shear = random() < 0.5, strengths = false } = {}) {
  const strength = (likely) =>
    strengths
      ? { min: `${0.7 * likely} MPa`, likely: `${likely} MPa`, max: `${1.3 * likely} MPa` }
      : `${likely} MPa`;
  return Object.fromEntries(
    ['soft', 'stiff'].map((name, m) => [
      name,
      {
        modulus: modulus(random, [8, 13][m], spread),
        strength: strength([16, 30][m]),
        shearStrength: strength([3, 4][m]),
        density: `${[370, 900][m]} kg/m^3`,
        costPerCubicMetre: [600, 1000][m],
        oneBatch: random() < 0.25,
        treatAs: pick(random, ['interval', 'possibility', 'probability']),
        ...(shear && { shearModulus: pick(random, ['E/16', '600 MPa']) }),
      },
    ]),
  );
}

function attempt(random, options) {
  const {
    spans = 1 + Math.floor(3 * random()),
    count = 2 + Math.floor(4 * random()),
    cases = true,
  } = options;
  const ends = times(2, () => (random() < 0.3 ? between(random, 0.4, 1.2) : 0));
  const positions = [ends[0]];
  for (let i = 0; i < spans; i++) positions.push(positions[i] + between(random, 2.5, 5));
  const length = positions[spans] + ends[1];
  const at = () => metres(between(random, 0, length));
  const supports = positions.map((position, i) => {
    const type = pick(random, i === 0 ? ['pin', 'fixed'] : ['roller', 'roller', 'fixed', 'spring']);
    return {
      type,
      at: metres(position),
      ...(type === 'spring' && { stiffness: `${between(random, 0.3, 5)} kN/mm` }),
    };
  });
  const inCase = () => (cases && random() < 0.5 ? { case: 'live' } : {});
  const loads = [
    {
      type: 'distributed',
      intensity: `${between(random, 0.5, 2)} kN/m`,
      ...(cases && { case: 'live' }),
    },
    { type: 'selfWeight' },
    ...[
      {
        type: 'distributed',
        intensity: `${between(random, -1, 2)} kN/m`,
        endIntensity: `${between(random, 0, 3)} kN/m`,
        from: metres(0.3 * length * random()),
        to: metres(length * between(random, 0.5, 1)),
      },
      {
        type: 'point',
        force: `${between(random, -2, 4)} kN`,
        at: pick(random, [at(), supports[1].at]),
      },
      { type: 'moment', moment: `${between(random, -2, 2)} kN*m`, at: at() },
    ]
      .filter(() => random() < 0.5)
      .map((load) => ({ ...load, ...inCase() })),
  ];
  const factors = cases ? { factors: { dead: 1.35, live: pick(random, [1.5, 1.5, -0.5]) } } : {};
  return {
    version: 2,
    length: metres(length),
    section: { width: '70 mm', height: '220 mm' },
    supports,
    hinges: times(2, () => pick(random, [at(), at(), supports[1].at])).filter(
      () => random() < 0.25,
    ),
    loads,
    ...(cases && {
      loadCases: {
        live: {
          scale: { min: pick(random, [0, 0.4]), likely: 0.6, max: 1 },
          bySpan: random() < 0.7,
        },
      },
    }),
    limits: { deflection: { max: 'L/300', overhang: 'L/150' }, stress: factors, shear: factors },
    materials: timbers(random, options),
    segments: times(count, (i) => ({
      material: i % 2 ? 'stiff' : 'soft',
      ...(random() < 0.3 && {
        section: { width: '70 mm', height: `${between(random, 150, 300)} mm` },
      }),
    })),
  };
}

/** Arrangements that are mechanisms, or are otherwise refused, are drawn again. */
export function anyBeam(random, options = {}) {
  for (let tries = 0; tries < 100; tries++) {
    const scenario = attempt(random, options);
    if (Object.keys(faultsOf(scenario)).length === 0) return scenario;
  }
  throw new Error(JSON.stringify(faultsOf(attempt(random, options))));
}

/** A bar held at one end or both, with loads along it and its own weight. */
export function anyBar(random) {
  const supports = pick(random, [[0], [6], [0, 6]]).map((at) => ({
    type: 'fixed',
    at: metres(at),
  }));
  return {
    version: 2,
    length: '6 m',
    section: { area: '4000 mm^2' },
    supports,
    loads: [
      { type: 'hangingWeight' },
      ...times(2, (i) => ({
        type: 'axial',
        force: `${between(random, -20, 40)} kN`,
        at: metres(between(random, 0.5, 5.5)),
        case: i ? 'live' : 'dead',
      })),
    ],
    loadCases: { live: { scale: { min: 0, likely: 0.5, max: 1 } } },
    limits: { elongation: '3 mm', stress: true },
    materials: timbers(random, { shear: false }),
    segments: times(4, (i) => ({ material: i % 2 ? 'stiff' : 'soft' })),
  };
}

/** The same, with limits that design x meets with `usage` of each to spare or in excess. */
export async function tightened(scenario, x, usage, always = false) {
  const [deflection, stress] = (await (await open(scenario)).assess('interval', x)).checks.map(
    ({ utilisation }) => utilisation[1],
  );
  return {
    ...scenario,
    limits: {
      deflection: {
        max: `L/${(300 * usage) / deflection}`,
        overhang: `L/${(150 * usage) / deflection}`,
      },
      stress: {
        ...scenario.limits.stress,
        strengthFactor: stress / (always ? 0.8 : usage),
        always,
      },
    },
  };
}
