// Random scenarios from the whole format: bars and beams, choices, fixed and free lengths, and every kind of limit.

import { anyBar, anyBeam } from './beams.js';
import { between, faultsOf, open, pick, total } from './cases.js';

/** For each key of `limits`: the members that it suits, and a limit that allows `ease` times the usual. */
const LIMITS = {
  elongation: { of: ['bar'], eased: (ease) => ({ max: `${3 * ease} mm` }) },
  deflection: {
    of: ['beam'],
    eased: (ease) => ({ max: `L/${300 / ease}`, overhang: `L/${150 / ease}` }),
  },
  stress: { of: ['bar', 'beam'], eased: (ease) => ({ strengthFactor: ease }) },
  shear: { of: ['beam'], eased: (ease) => ({ strengthFactor: ease }) },
};

const SECTIONS = {
  bar: [3000, 4000, 5500].map((area) => ({ area: `${area} mm^2` })),
  beam: [180, 220, 260].map((height) => ({ width: '70 mm', height: `${height} mm` })),
};

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

function withDistribution(material, random) {
  const likely = parseFloat(material.modulus.likely);
  const distribution = {
    type: pick(random, ['normal', 'lognormal', 'weibull']),
    mean: [`${0.92 * likely} GPa`, `${likely} GPa`],
    cov: between(random, 0.05, 0.25),
  };
  const treatAs = pick(random, [material.treatAs, 'pbox']);
  return { ...material, treatAs, modulus: { ...material.modulus, distribution } };
}

/** Each is a chance, and the keys that it then gives a scenario. A draw that the reader refuses is made again. */
const FEATURES = {
  endLoad: [
    0.5,
    (_, kind) =>
      kind === 'bar' && {
        supports: undefined,
        loadCases: undefined,
        loads: [{ type: 'axial', force: '30 kN' }],
      },
  ],
  // With these two, the least response can lie in a far corner, away from where a local search ends.
  opposedLoads: [
    0.1,
    ({ length }, kind, random) => {
      const at = (from, to) => `${parseFloat(length) * between(random, from, to)} m`;
      return (
        kind === 'beam' && {
          supports: [
            { type: 'fixed', at: '0 m' },
            { type: pick(random, ['roller', 'fixed']), at: length },
          ],
          hinges: [],
          loads: [
            { type: 'point', force: '3 kN', at: at(0.5, 0.8) },
            {
              type: 'point',
              force: `${-between(random, 2, 4)} kN`,
              at: at(0.2, 0.5),
              case: 'live',
            },
          ],
          loadCases: { live: { scale: { min: 0.3, max: 1 } } },
        }
      );
    },
  ],
  wideModuli: [
    0.1,
    ({ materials }) => ({
      materials: mapValues(materials, (one) => ({
        ...one,
        modulus: { ...one.modulus, min: '4 GPa', max: '21 GPa' },
      })),
    }),
  ],
  sectionChoice: [
    0.4,
    (_, kind, random) => ({ section: { oneOf: SECTIONS[kind].slice(pick(random, [0, 1])) } }),
  ],
  materialChoice: [
    0.25,
    ({ segments }) => ({
      segments: segments.with(0, { ...segments[0], material: { oneOf: ['soft', 'stiff'] } }),
    }),
  ],
  fixedLengths: [
    0.4,
    ({ segments, length }) => {
      const each = `${parseFloat(length) / segments.length} m`;
      return { segments: segments.map((one) => ({ ...one, minLength: each, maxLength: each })) };
    },
  ],
  distributions: [
    0.5,
    ({ materials }, _, random) => ({
      materials: mapValues(materials, (one) => withDistribution(one, random)),
    }),
  ],
  objective: [
    0.6,
    (_, __, random) => ({
      objective: {
        type: pick(random, ['cost', 'mass']),
        failureFactor: pick(random, [1.05, 2, 100]),
      },
    }),
  ],
};

function attempt(random, kind, features) {
  const count = pick(random, [2, 2, 3]);
  const member =
    kind === 'bar'
      ? anyBar(random)
      : anyBeam(random, {
          count,
          spans: pick(random, [1, 1, 2]),
          cases: random() < 0.5,
          strengths: random() < 0.3,
        });
  let scenario = { ...member, segments: member.segments.slice(0, count) };
  for (const [name, [chance, keys]] of Object.entries(FEATURES))
    if (features[name] ?? random() < chance)
      scenario = { ...scenario, ...keys(scenario, kind, random) };

  const suited = Object.keys(LIMITS).filter((name) => LIMITS[name].of.includes(kind));
  const sure = pick(random, [suited[0], pick(random, suited)]);
  const limits = suited
    .filter((name) => name === sure || random() < 0.4)
    .map((name) => [
      name,
      {
        name,
        always: name !== sure && random() < 0.5,
        ...(scenario.loadCases &&
          random() < 0.5 && { factors: { dead: 1.35, live: pick(random, [1.5, -0.5]) } }),
        ...LIMITS[name].eased(1),
      },
    ]);
  return { ...scenario, limits: Object.fromEntries(limits) };
}

/** Its lengths, which are all fixed or all free, and then its picks. */
export function anyDesign({ segments, choices, length }, random) {
  const shares = segments.map(({ minLength }) => minLength || between(random, 0.1, 1));
  return [
    ...shares.map((share) => (length * share) / total(shares)),
    ...choices.map(({ options }) => Math.floor(random() * options.length)),
  ];
}

/** A scenario with the usual limits, and one of its designs. Any of the features may be demanded or ruled out. */
export async function anyScenario(
  random,
  { kind = pick(random, ['bar', 'beam', 'beam']), ...features } = {},
) {
  for (let tries = 0; ; tries++) {
    const scenario = attempt(random, kind, features);
    const faults = faultsOf(scenario);
    if (Object.keys(faults).length === 0) {
      const analysis = await open(scenario);
      return { scenario, analysis, x: anyDesign(analysis.beam, random) };
    }
    if (tries === 20) throw new Error(JSON.stringify(faults));
  }
}

/** The same scenario, with each limit set to the utilisation that `usedOf` gives for it. */
export const withLimitsAt = (scenario, usedOf) => ({
  ...scenario,
  limits: mapValues(scenario.limits, (limit) => ({
    ...limit,
    ...LIMITS[limit.name].eased(Math.max(1e-3, usedOf(limit))),
  })),
});
