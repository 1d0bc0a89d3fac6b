// The stiffness method, as the tests ask for it.
import { responseOf } from '../../src/fem/response.js';
import { meshOf } from '../../src/fem/mesh.js';
import { stiffnessMethod } from '../../src/fem/stiffness.js';
import { loadSparseSolver } from '../../src/numeric/sparse.js';
import { mechanicsOf } from '../../src/problems/beam/mechanics.js';

const solve = await loadSparseSolver();
const prepared = new WeakMap();

/** `moduli` has one value for each segment, and `scales` one for each load case in each bay: by default 1. */
export function respond(beam, lengths, moduli, scales) {
  if (!prepared.has(beam)) {
    const { layout, properties } = mechanicsOf(beam);
    const own = properties.map((segment, compliance) => ({ ...segment, compliance }));
    prepared.set(beam, { layout, own, solver: stiffnessMethod(layout, solve) });
  }
  const { layout, own, solver } = prepared.get(beam);
  const mesh = meshOf(layout, own, lengths);
  const compliances = moduli.map((modulus) => 1 / modulus);
  const ones = Array.from({ length: layout.cases.length * layout.bays.length }, () => 1);
  return responseOf(mesh, solver(mesh, compliances, scales ?? ones));
}

/** A modulus for each segment, at a point of the numbers. */
export const moduliAt = (beam, point) =>
  mechanicsOf(beam).properties.map(({ compliance }) => 1 / point[compliance]);
