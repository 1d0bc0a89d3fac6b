// A section that is too slender for its rules does not pass, however light its load.

import { SLACK } from '../../../../numeric/tolerances.js';
import type { Slenderness } from '../../../../standards/resistance.js';
import { pointBox, type Box } from '../../../../uncertainty/box.js';
import type { Meshed, Prepared } from '../../model/prepared.js';
import { ComputedMode, highestFirst, type ModeDefinition } from '../computed/computedMode.js';
import type { BeamLimit, BeamMode } from '../kind.js';
import { presentSegments } from './subjects.js';

/** Past the id of any mode that a load causes. */
const FIRST_ID = 2 ** 30;

/** The same limit, with one more failure mode for each segment of the design that is too slender. */
export function withSlenderSections(
  state: BeamLimit,
  prepared: Prepared,
  index: number,
  design: Meshed,
  bySegment: (Slenderness | undefined)[],
): BeamLimit {
  const slender = presentSegments(design).filter((i) => (bySegment[i]?.ratio ?? 0) > 1 + SLACK);
  if (slender.length === 0) return state;

  function modeOf(segment: number, { hi: point }: Box): BeamMode {
    const { ratio: value, reason } = bySegment[segment]!;
    const [loaded] = state.modes(pointBox(point), Infinity);
    const at = design.structure.elements.find((element) => element.segment === segment)!.start;
    const definition: ModeDefinition = {
      prepared,
      limit: index,
      id: FIRST_ID + segment,
      arrangement: loaded.arrangement,
      compute: () => ({ value, at, reason }),
      rises: () => true,
      working: async () => ({ ...(await loaded.working()), utilisation: value, reason }),
    };
    return new ComputedMode(definition, design, point);
  }
  const own = (box: Box): BeamMode[] => slender.map((segment) => modeOf(segment, box));

  return {
    always: state.always,
    jumps: true,
    modes: (box, floor) => highestFirst([...state.modes(box, floor), ...own(box)]),
    follow: (key, box) =>
      key.id < FIRST_ID ? state.follow(key, box) : own(box).find(({ id }) => id === key.id),
    async bound(box, cancellation, enough) {
      const proof = await state.bound(box, cancellation, enough);
      const [worst] = highestFirst([proof.worst, ...own(box)]);
      return { worst, bound: Math.max(proof.bound, worst.excess) };
    },
    parts: (other) => state.parts(other),
  };
}
