// Scenarios for tests: fixed ones, and random ones from a seeded source.
import { readFileSync } from 'node:fs';
import { parseScenario, ScenarioError } from '../../src/index.js';
import { openAnalysis } from '../../src/api/problems.js';
import { createCancellation } from '../../src/numeric/cancellation.js';
import { checkScenario } from '../../src/scenario/read.js';

export const reference = (name) => JSON.parse(readFileSync(`test/reference/${name}.json`, 'utf8'));
export const reference2 = (name) =>
  JSON.parse(readFileSync(`test/reference-2/${name}.json`, 'utf8'));
export const specOf = (scenario) => checkScenario(scenario).spec;
export const open = (scenario) => openAnalysis(specOf(scenario), createCancellation());
/** What a beam's first limit allows in its first bay. */
export const limitOf = (beam) => beam.limits[0].allowed[0].value;
export const total = (values) => values.reduce((a, b) => a + b, 0);
export const between = (random, low, high) => low + random() * (high - low);
export const pick = (random, items) => items[Math.floor(random() * items.length)];
export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
export const withDesigns = (scenario, designs) => ({
  ...scenario,
  designs: designs.map((lengths, i) => ({
    name: `d${i}`,
    lengths: lengths.map((length) => `${length} m`),
  })),
});

/** The faults of a scenario or of its text, by field; empty when it is accepted. */
export function faultsOf(input) {
  try {
    parseScenario(
      typeof input === 'string' || input instanceof Uint8Array ? input : JSON.stringify(input),
    );
    return {};
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    return Object.fromEntries(
      error.faults.map(({ field, line, message }) => [line ? `line ${line}` : field, message]),
    );
  }
}

function randomModulus(random, middle, distributions) {
  const gpa = (value) => `${value} GPa`;
  const [min, max] = [middle * between(random, 0.3, 0.95), middle * between(random, 1.02, 1.4)];
  const modulus = { min: gpa(min), likely: gpa(middle), max: gpa(max) };
  const shape = random();
  if (shape < 0.2) modulus.likely = [gpa(middle), gpa((middle + max) / 2)];
  else if (shape < 0.4)
    modulus.cuts = [
      {
        level: between(random, 0.05, 0.9),
        min: gpa(pick(random, [min, between(random, min, middle)])),
        max: gpa(max),
      },
    ];
  const type =
    distributions && pick(random, ['normal', 'lognormal', 'weibull', 'uniform', undefined]);
  if (type === 'uniform') modulus.distribution = { type };
  else if (type)
    modulus.distribution = {
      type,
      mean: [gpa(0.92 * middle), gpa(middle)],
      cov: between(random, 0.04, 0.3),
    };
  return modulus;
}

function randomParts(random, { count = 2 + Math.floor(5 * random()), distributions = false }) {
  const names = ['a', 'b', 'c'].slice(0, 2 + Math.round(random()));
  const materials = Object.fromEntries(
    names.map((name, m) => [
      name,
      {
        modulus: randomModulus(random, [200, 80, 35][m] * between(random, 0.8, 1.2), distributions),
        costPerMetre: [100, 45, 15][m] * between(random, 0.7, 1),
        density: `${between(random, 500, 8000)} kg/m^3`,
        oneBatch: random() < 0.3,
        treatAs: pick(random, ['interval', 'possibility', 'probability', 'pbox']),
      },
    ]),
  );
  const segments = times(count, (i) => ({
    material: names[i % names.length],
    ...(random() < 0.6 && { minLength: `${between(random, 0, 1 / count)} m` }),
    ...(i > 0 && random() < 0.3 && { maxLength: `${between(random, 0.6, 2)} m` }),
  }));
  const objective =
    random() < 0.3
      ? { type: 'length', material: 'b', penalty: `${-between(random, 0.01, 1)} m` }
      : { type: 'cost', failureCost: 301 * pick(random, [1, 1, 1.2, 3, 1000]) };
  return {
    version: 1,
    length: '3 m',
    materials,
    segments,
    objective,
    contamination: between(random, 0.02, 0.3),
  };
}

/** A 3 m bar whose limit is usually, but not always, within reach. */
export function randomBar(random, options = {}) {
  const parts = randomParts(random, options);
  for (const segment of parts.segments)
    if (random() < 0.4) segment.section = { area: `${between(random, 350, 900)} mm^2` };
  return {
    ...parts,
    section: { area: '500 mm^2' },
    loads: [{ type: 'axial', force: '50 kN' }],
    limits: { elongation: `${between(random, 2, 6)} mm` },
  };
}

/** A 3 m beam on any determinate supports, under every kind of load. */
export function randomBeam(random, options = {}) {
  const at = (from, to) => `${between(random, from, to)} m`;
  const supports = pick(random, [
    [{ type: 'fixed', at: pick(random, ['0 m', '3 m', at(1, 2)]) }],
    [
      { type: 'pin', at: '0 m' },
      { type: 'roller', at: pick(random, ['3 m', at(1.8, 2.6)]) },
    ],
    [
      { type: 'roller', at: at(0.2, 0.8) },
      { type: 'pin', at: at(2, 2.8) },
    ],
  ]);
  const loads = [
    {
      type: 'distributed',
      intensity: `${between(random, 1, 5)} kN/m`,
      from: at(0, 1),
      to: at(1.5, 3),
    },
    { type: 'point', force: `${between(random, -2, 5)} kN`, at: pick(random, ['3 m', at(0, 3)]) },
    { type: 'moment', moment: `${between(random, -2, 2)} kN*m`, at: at(0, 3) },
    { type: 'selfWeight' },
  ].filter((_, i) => i === 0 || random() < 0.6);
  return {
    ...randomParts(random, options),
    section: { width: '60 mm', height: '120 mm' },
    supports,
    loads,
    limits: { deflection: '5 mm' },
  };
}

/** The same, with a limit that some designs meet and others do not. */
export async function limitedBeam(random, options) {
  const scenario = randomBeam(random, options);
  const { problem, assess } = await open(scenario);
  const x = problem.space.lower.map((least, i, all) => least + (i === 0 ? 3 - total(all) : 0));
  const most = (await assess('interval', x)).response.deflection[1];
  return { ...scenario, limits: { deflection: `${most * between(random, 1.05, 2)} m` } };
}

/** A copy of a scenario with some values replaced, by path. */
export function edited(base, changes) {
  const scenario = structuredClone(base);
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.split('.');
    keys.slice(0, -1).reduce((node, key) => node[key], scenario)[keys.at(-1)] = value;
  }
  return scenario;
}

export const warningsOf = (scenario) =>
  checkScenario(scenario).warnings.map(({ field, message }) => `${field}: ${message}`);
