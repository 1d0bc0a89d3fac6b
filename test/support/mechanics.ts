// The stiffness method, as the tests ask for it.
import { peakOf, resultsOf } from '../../src/fem/response.js';
import { meshOf } from '../../src/fem/mesh.js';
import { stiffnessMethod } from '../../src/fem/stiffness.js';
import { loadSparseSolver } from '../../src/numeric/sparse.js';
import { mechanicsOf } from '../../src/problems/beam/mechanics.js';
import { total } from './cases.js';
import { expectClose } from './expect.js';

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
  return resultsOf(mesh, solver(mesh, compliances, scales ?? ones));
}

/** A modulus for each segment, at a point of the numbers. */
export const moduliAt = (beam, point) =>
  mechanicsOf(beam).properties.map(({ compliance }) => 1 / point[compliance]);

/** A point of the box, with most of its numbers at one of their ends. */
export const sampledPoint = (random, { lo, hi }) =>
  lo.map((least, k) => least + (hi[k] - least) * Math.min(1, Math.max(0, 3 * random() - 1)));

/** `open` may have choices, which `x` then makes after its lengths. `factors` are by load case. */
export function responseAt(open, x, point, factors) {
  const n = open.segments.length;
  const { beam, numbers, properties, layout } = mechanicsOf(open, x.slice(n));
  const scales = numbers.scales.map((k, slot) => {
    const loadCase = Math.floor(slot / layout.bays.length);
    return (
      (factors?.[loadCase] ?? 1) * (k < 0 ? beam.loadCases[loadCase].scale.cuts[0].min : point[k])
    );
  });
  return respond(
    beam,
    x.slice(0, n),
    properties.map(({ compliance }) => 1 / point[compliance]),
    scales,
  );
}

/** Each limit's utilisation at one point, from the definitions. */
export function utilisationsAt(open, x, point) {
  const { beam, numbers } = mechanicsOf(open, x.slice(open.segments.length));
  return beam.limits.map(({ type, combinations: [{ factors }], allowed, strengthFactor }) => {
    const values = responseAt(open, x, point, factors).elements.map((element) => {
      const most = (result) => Math.abs(peakOf(element, result).value);
      if (allowed) return most('displacement') / allowed[element.bay].value;
      const { section, material } = beam.segments[element.segment];
      const property = type === 'stress' ? 'strength' : 'shearStrength';
      const k = numbers.indexOf(property, element.segment, material);
      const strength = k < 0 ? beam.materials[material][property].cuts[0].min : 1 / point[k];
      const stress =
        type === 'shear'
          ? most('force') / section.shearArea
          : beam.kind === 'bar'
            ? most('force') / section.area
            : most('moment') / section.sectionModulus;
      return stress / (strengthFactor * strength);
    });
    return Math.max(...values);
  });
}

/** The reactions balance the loads' force and moment, to a billionth of these scales. */
export function expectEquilibrium(beam, x, reactions, scale) {
  const weights = x.map((length, i) => [
    9.80665 *
      beam.materials[beam.segments[i].material].density *
      beam.segments[i].section.area *
      length,
    total(x.slice(0, i)) + length / 2,
  ]);
  const triangles = ({ intensity, endIntensity, from, to }) => [
    [(intensity * (to - from)) / 2, from + (to - from) / 3],
    [(endIntensity * (to - from)) / 2, to - (to - from) / 3],
  ];
  const downward = beam.loads.flatMap(
    (load) =>
      ({ point: [[load.force, load.at]], distributed: triangles(load), selfWeight: weights })[
        load.type
      ] ?? [],
  );
  const couples = total([...beam.loads, ...reactions].map(({ moment = 0 }) => moment));
  expectClose(
    total(reactions.map(({ force }) => force)),
    total(downward.map(([force]) => force)),
    1e-9,
    scale.force,
  );
  expectClose(
    total(reactions.map(({ force, at }) => force * at)) + couples,
    total(downward.map(([force, at]) => force * at)),
    1e-9,
    scale.moment,
  );
}
