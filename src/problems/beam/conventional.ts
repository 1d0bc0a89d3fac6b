// The usual calculation: the loads at their worst scale and pattern, the least strengths, and the likely moduli.
import { exactly, likelyValue } from '../../uncertainty/uncertain.js';
import type { Beam } from './beam.js';
import { kindOf, type Limit } from './limits/limit.js';
import { STRENGTHS, type Material } from './model/beam.js';

function conventionalMaterial(material: Material): Material {
  const usual = { ...material, modulus: exactly(likelyValue(material.modulus)) };
  for (const name of STRENGTHS) usual[name] &&= exactly(usual[name].cuts[0].min);
  return usual;
}

function conventionalLimit(limit: Limit, materials: Material[]): Limit {
  const least = materials.map((material) => kindOf(limit).leastModulus?.(material));
  if (!least.includes(true)) return limit;
  const moduli = materials.map(({ modulus }, m) =>
    least[m] ? modulus.cuts[0].min : likelyValue(modulus),
  );
  return { ...limit, moduli, always: true };
}

/** The beam whose answers under the interval model are those of the usual calculation. Its designs are the same. */
export const conventionalBeam = (beam: Beam): Beam => ({
  ...beam,
  materials: beam.materials.map(conventionalMaterial),
  limits: beam.limits.map((limit) => conventionalLimit(limit, beam.materials)),
});
