// Every load state that a combination can cause in a box, as a centre plus or minus some generators. Each is a sum of unit
// states: one for each case in each bay, on the softest beam, and one for each support moment that other moduli would change.

import { type Response, stationAt, responseOf } from '../../../../fem/adjoint.js';
import type { Loaded } from '../../../../fem/buckling.js';
import { factorised, type Structure } from '../../../../fem/forceMethod.js';
import { isOverhang } from '../../../../fem/member.js';
import type { Cancellation } from '../../../../numeric/cancellation.js';
import { filled, indices, sum } from '../../../../numeric/vector.js';
import type { Box } from '../../../../uncertainty/box.js';
import { worstCase } from '../../bounds/worstCase.js';
import { scalesAt, solveUnder } from '../../model/loading.js';
import { freePattern, type Arrangement } from '../../model/patterns.js';
import type { Meshed, Prepared } from '../../model/prepared.js';
import { hasFixedForces } from '../computed/computedMode.js';

export interface LoadStates {
  centre: number[];
  generators: number[][];
}

export interface UnitStates {
  units: Loaded[];
  /** For each unit support moment, by slot: how far the moduli can move that moment under a unit of the slot's loads. */
  shifts: { lo: number; hi: number }[][];
}

export function superposed({ units }: UnitStates, weights: number[]): Loaded {
  const [scales, forces] = [filled(units[0].scales.length), filled(units[0].forces.length)];
  weights.forEach((weight, u) => {
    if (weight === 0) return;
    if (u < scales.length) scales[u] = weight;
    for (let i = 0; i < forces.length; i++) forces[i] += weight * units[u].forces[i];
  });
  return { scales, forces };
}

/** The bays' ends that share a moment: two at a support that lets the beam turn, and otherwise one. */
function supportMoments({
  layout,
  bayNodes,
  elements,
}: Structure): { station: Response; forces: number[] }[] {
  const { bays, member } = layout;
  return member.supports.flatMap(({ at, type }) => {
    const spans = indices(bays.length).filter(
      (b) => !isOverhang(bays[b]) && (bays[b].from === at || bays[b].to === at),
    );
    const groups = type === 'fixed' ? spans.map((b) => [b]) : spans.length === 2 ? [spans] : [];
    return groups.map((group) => {
      const [first] = group;
      const e = bays[first].from === at ? bayNodes[first] : bayNodes[first + 1] - 1;
      const forces = elements.flatMap(({ bay, start }) => {
        const { from, to } = bays[bay];
        const shear = (from === at ? -1 : 1) / (to - from);
        return group.includes(bay) ? [1 + shear * (start - at), shear, 0, 0] : [0, 0, 0, 0];
      });
      return {
        station: stationAt('moment', e, bays[first].from === at ? 0 : elements[e].length),
        forces,
      };
    });
  });
}

export async function unitStates(
  prepared: Prepared,
  design: Meshed,
  box: Box,
  cancellation: Cancellation,
): Promise<UnitStates> {
  const { structure } = design;
  const none = filled(structure.statics.length * structure.layout.bays.length);
  const system = factorised(structure, box.hi);
  const solutions = none.map((_, slot) => solveUnder(system, none.with(slot, 1)));
  const units = solutions.map(({ forces }, slot): Loaded => ({
    scales: none.with(slot, 1),
    forces,
  }));
  const certain = prepared.properties.every(({ compliance: k }) => box.lo[k] === box.hi[k]);

  const shifts: UnitStates['shifts'] = [];
  for (const { station, forces } of certain || hasFixedForces(design)
    ? []
    : supportMoments(structure)) {
    const bySlot: UnitStates['shifts'][number] = [];
    for (const [slot, solution] of solutions.entries()) {
      const loads = { constants: none.with(slot, 1), numbers: none.map(() => -1), uncertain: [] };
      const scale = Math.max(...solution.forces.filter((_, i) => i % 4 === 0).map(Math.abs));
      const softest = responseOf(structure, solution, station);
      const furthest = async (sign: number): Promise<number> => {
        const search = {
          targets: [{ target: station, weights: [sign] }],
          start: { value: sign * softest, point: box.hi },
          scale,
          cancellation,
        };
        return scale > 0
          ? sign * (await worstCase({ structure, loads }, box, search)).bound - softest
          : 0;
      };
      bySlot.push({ lo: await furthest(-1), hi: await furthest(1) });
    }
    units.push({ scales: none, forces });
    shifts.push(bySlot);
  }
  return { units, shifts };
}

/** Under an arrangement whose `free` slots may each be in full or relieved. */
export function loadStates(
  prepared: Prepared,
  { units, shifts }: UnitStates,
  arrangement: Arrangement,
  free: number[],
  box: Box,
): LoadStates {
  const {
    loads,
    box: { lo, hi },
  } = freePattern(prepared, arrangement, free, box);
  const padded = (weights: number[]): number[] => units.map((_, u) => weights[u] ?? 0);
  const centre = padded(
    scalesAt(
      loads,
      lo.map((low, k) => (low + hi[k]) / 2),
    ),
  );
  const generators = loads.uncertain
    .filter((k) => lo[k] < hi[k])
    .map((k) =>
      padded(
        loads.constants.map((constant, slot) =>
          loads.numbers[slot] === k ? (constant * (hi[k] - lo[k])) / 2 : 0,
        ),
      ),
    );

  const ends = [lo, hi].map((point) => scalesAt(loads, point));
  shifts.forEach((bySlot, j) => {
    const products = bySlot.map((shift, slot) =>
      ends.flatMap((scales) => [scales[slot] * shift.lo, scales[slot] * shift.hi]),
    );
    const [least, most] = [Math.min, Math.max].map((pick) =>
      sum(products.map((four) => pick(...four))),
    );
    const u = bySlot.length + j;
    centre[u] = (least + most) / 2;
    if (most > least) generators.push(padded([]).with(u, (most - least) / 2));
  });
  return { centre, generators };
}
