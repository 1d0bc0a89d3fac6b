// One failure mode of buckling: a segment under one combination in one pattern.
import { buckledShape } from '../../../../fem/buckling.js';
import { elementsAt } from '../../../../fem/mesh.js';
import type { StiffnessSolver } from '../../../../fem/stiffness.js';
import type { Eigenpair } from '../../../../numeric/eigenvalue.js';
import { weakMemo } from '../../../../numeric/memo.js';
import { areEqual } from '../../../../numeric/vector.js';
import { stateAt } from '../../model/loading.js';
import { arrangedScales, numbering, type Arrangement } from '../../model/patterns.js';
import type { Meshed, Prepared } from '../../model/prepared.js';
import { risesWith, workedForces, type ModeDefinition } from '../computed/computedMode.js';
import { presentSegments } from '../standard/subjects.js';
import type { Governing } from './reducedResistance.js';
import { criticalMode, type BucklingLimit, type Stability } from './stability.js';

/** The limit, for one design. */
export interface Buckling {
  limit: BucklingLimit;
  prepared: Prepared;
  index: number;
  design: Meshed;
  stability(design: Meshed): Stability;
}

/** Those that have a mode. A limit that was written has one for the whole beam. */
export const segmentsWithModes = ({ limit, design }: Buckling): number[] =>
  limit.id ? presentSegments(design) : [0];

interface Solved {
  mode?: Eigenpair;
  /** By segment. */
  governing: (Governing | undefined)[];
}

/** The segments of a design ask for the same states in turn. */
const solvedCache = weakMemo<Stability, Map<Arrangement, { point: number[]; solved: Solved }>>(
  () => new Map(),
);

export function modeDefinition(
  { limit, prepared, index, stability }: Buckling,
  arrangement: Arrangement,
  segment: number,
): ModeDefinition {
  const loads = arrangedScales(prepared, arrangement);
  function solvedAt(design: Meshed, point: number[], solve?: StiffnessSolver): Solved {
    const { structure } = design;
    const { scales, solution } = stateAt({ structure, loads }, point);
    const { forces } = solve ? solve(structure, point, scales) : solution;
    const mode = criticalMode(stability(design), { scales, forces }, point);
    const usage = stability(design).usage(arrangement.combination, point)(forces, []);
    return { mode, governing: usage(mode?.value ?? 0) };
  }
  function under(design: Meshed, point: number[]): Governing & { mode?: Eigenpair } {
    const cache = solvedCache(stability(design));
    let last = cache.get(arrangement);
    if (!last || !areEqual(last.point, point))
      cache.set(arrangement, (last = { point, solved: solvedAt(design, point) }));
    const { governing, mode } = last.solved;
    return { ...governing[segment]!, mode };
  }
  return {
    prepared,
    limit: index,
    id:
      numbering(limit.combinations).numberOf(arrangement) * prepared.beam.segments.length + segment,
    arrangement,
    compute: under,
    rises: risesWith(prepared),
    recomputed: (design, point, solve) => solvedAt(design, point, solve).governing[segment]!.value,
    async working(design, point) {
      const { at, bay, moment, allowed, lines, value, reason, mode } = under(design, point);
      const forces = await workedForces(prepared, arrangement, design, point);
      const own = limit.id
        ? segment
        : design.structure.elements[elementsAt(design.structure, at)[0]].segment;
      const place = {
        at,
        bay,
        segment: own,
        result: 'moment' as const,
        value: moment,
        allowed: Number.isFinite(allowed) ? allowed : 0,
      };
      const buckled = mode && buckledShape(stability(design).model(), mode);
      return {
        ...forces,
        place,
        limits: [],
        lines: lines?.(),
        utilisation: value,
        reason,
        buckled,
      };
    },
  };
}
