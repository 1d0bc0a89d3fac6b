// Beams under rules, for tests.

import { check } from '../../src/index.js';

export const JOIST = {
  length: '4 m',
  material: 'C24',
  section: '45x195',
  loads: { dead: '0.3 kN/m', live: '0.6 kN/m' },
  restraints: [{ edge: 'top' }],
};

export const lineLoads = (byCase) =>
  Object.entries(byCase).map(([name, intensity]) => ({
    type: 'distributed',
    intensity,
    case: name,
  }));

/** One piece, by default on a simple span. */
export function ruled({ standard = 'EN', length, material, section, loads, rules, ...rest }) {
  return {
    version: 3,
    problem: 'beam',
    length,
    supports: [
      { type: 'pin', at: '0 m' },
      { type: 'roller', at: length },
    ],
    rules: { standard, ...rules },
    materials: { main: typeof material === 'string' ? { grade: material } : material },
    segments: [{ material: 'main', section }],
    loads: Array.isArray(loads) ? loads : lineLoads(loads),
    designs: [{ name: 'given', lengths: [length] }],
    ...rest,
  };
}

/** Of the scenario's first design, by id or else by type. */
export async function checksOf(scenario) {
  const { models } = await check(scenario, { models: ['interval'] });
  return Object.fromEntries(
    models.interval.designs[0].checks.map((one) => [
      one.id ?? one.type,
      { ...one, most: one.utilisation[1] },
    ]),
  );
}
