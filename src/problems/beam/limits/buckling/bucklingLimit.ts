// One design's buckling over all combinations and patterns.
import type {
  Cover,
  LimitPart,
  LimitState,
  ModeKey,
} from '../../../../decision/core/limitState.js';
import { MOST_FACTOR } from '../../../../fem/buckling.js';
import type { Cancellation } from '../../../../numeric/cancellation.js';
import { filled } from '../../../../numeric/vector.js';
import type { Box } from '../../../../uncertainty/box.js';
import { numbering } from '../../model/patterns.js';
import { ComputedMode, hasFixedForces, worstIn } from '../computed/computedMode.js';
import { planeBeside, wholePart, withTangentModuli } from '../computed/planes.js';
import { isPatterned, type BeamLimit, type BeamMode } from '../kind.js';
import { modeDefinition, segmentsWithModes, type Buckling } from './bucklingMode.js';
import { provedBuckling, type BucklingBound } from './bucklingProof.js';
import { searchedModes } from './bucklingSearch.js';

export class WorstBuckling implements BeamLimit {
  readonly always: boolean;
  readonly jumps = true;
  /** A cache of the last whole proof. */
  private proved?: BucklingBound & { box: Box };

  constructor(private readonly buckling: Buckling) {
    this.always = buckling.limit.always;
  }

  modes(box: Box, floor: number): BeamMode[] {
    return searchedModes(this.buckling, box, floor);
  }

  follow({ id, point }: ModeKey, box: Box): BeamMode | undefined {
    const { buckling } = this;
    const count = buckling.prepared.beam.segments.length;
    const arrangement = numbering(buckling.limit.combinations).list[Math.floor(id / count)];
    return segmentsWithModes(buckling).includes(id % count)
      ? worstIn(modeDefinition(buckling, arrangement, id % count), buckling.design, box, point)
      : undefined;
  }

  async bound(box: Box, cancellation: Cancellation, enough?: number): Promise<BucklingBound> {
    if (this.proved?.box === box) return this.proved;
    const result = await provedBuckling(this.buckling, box, cancellation, enough);
    if (enough === undefined) this.proved = { ...result, box };
    return result;
  }

  /** Only a limit that was written can be traded. Where the forces depend on the moduli or on a pattern, no plane is proved. */
  parts(other?: LimitState): LimitPart[] {
    const { limit, prepared, design } = this.buckling;
    const definition = modeDefinition(this.buckling, { combination: limit.combinations[0] }, 0);
    function cover(centre: ComputedMode, cell: Box): Cover {
      const valueAt = (corner: number[]): number =>
        definition.compute(design, withTangentModuli(prepared, centre.point, corner)).value;
      const none = filled(cell.lo.length);
      return hasFixedForces(design) && !isPatterned(limit)
        ? planeBeside(centre, cell, 1, valueAt)
        : { rows: [centre.plane(none, MOST_FACTOR)], partGap: 0, numberGaps: none, cost: Infinity };
    }
    return [wholePart(definition, design, cover, other)];
  }
}
