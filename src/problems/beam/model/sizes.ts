// How large each kind of result is, so that one which is zero but for rounding can be told from a small one.
import type { Response } from '../../../fem/adjoint.js';
import { factorised } from '../../../fem/forceMethod.js';
import { indices, sum } from '../../../numeric/vector.js';
import type { Box } from '../../../uncertainty/box.js';
import { scalesAt, solveUnder, type Loading } from './loading.js';

const largest = (values: number[]): number => Math.max(...values.map(Math.abs));

/** On the softest member, with each load case at its largest and taken alone, since the cases may cancel. */
export function sizesOf(
  { structure, loads }: Loading,
  box: Box,
): Record<Response['quantity'], number> {
  const { bays, member } = structure.layout;
  const system = factorised(structure, box.hi);
  const [low, high] = [box.lo, box.hi].map((point) => scalesAt(loads, point));
  const cases = indices(low.length / bays.length).map((c) =>
    solveUnder(
      system,
      low.map((scale, slot) =>
        Math.floor(slot / bays.length) === c ? largest([scale, high[slot]]) : 0,
      ),
    ),
  );
  const force = sum(
    cases.map(({ reactions, forces }) =>
      Math.max(largest(reactions), largest(forces.filter((_, i) => i % 4 === 0)) / member.length),
    ),
  );
  const displacement = sum(
    cases.map(({ deflections, rotations }) =>
      Math.max(largest(deflections), (largest(rotations) * member.length) / bays.length),
    ),
  );
  const moment = force * member.length;
  return { displacement, moment, shear: force, reaction: force, reactionMoment: moment };
}
