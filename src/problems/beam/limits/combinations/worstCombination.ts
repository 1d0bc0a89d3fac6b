// A limit that is the worst of many combinations, each in its worst pattern. Superposition picks the
// arrangements that may govern, and the failure modes are those of the limit under each of these alone.
// The bound is proved over all of them.
import type { LimitPart, LimitState, ModeKey } from '../../../../decision/core/limitState.js';
import { stationAt, type Response } from '../../../../fem/adjoint.js';
import type { Cancellation } from '../../../../numeric/cancellation.js';
import { lazy, memo } from '../../../../numeric/memo.js';
import { SLACK } from '../../../../numeric/tolerances.js';
import { bestBy, groupIndices, indices, linspace } from '../../../../numeric/vector.js';
import type { Combination } from '../../../../standards/rules.js';
import type { Box } from '../../../../uncertainty/box.js';
import { isStretch, worstCase, type Target, type WeightedTarget } from '../../bounds/worstCase.js';
import { freePatterns, numbering, type Arrangement } from '../../model/patterns.js';
import type { Meshed, Prepared } from '../../model/prepared.js';
import type { BeamLimit, BeamMode, LimitBase } from '../kind.js';
import { caseScales, envelope, superposition, worstPattern } from './superposition.js';

/** One design's limit, where the utilisation at each place is linear in the loads. */
export interface LinearInLoads {
  /** Whether it can jump as a joint moves or a segment vanishes. */
  jumps: boolean;
  /** How many failure modes it can have under one arrangement. */
  modeCount: number;
  /** What is checked, which is the same under every combination, with the utilisation of a unit of it each way. */
  targets(combination: Combination, box: Box): WeightedTarget[];
  /** The limit under these loads alone, with its modes numbered from `firstId`. */
  under(arrangement: Arrangement, firstId: number): BeamLimit;
  /** For the proofs that trade the limit. `under` gives the same limit of either design. */
  parts(combination: Combination, own: Under, other?: Under): LimitPart[];
}

export type Under = (arrangement: Arrangement) => BeamLimit;

/** Superposition looks at so many places in each bay. A smooth peak is then within 0.4% of one. */
const STATIONS = 16;
const STATION_MARGIN = 1.02;

/** The places that stand for a target, in groups that each get their own worst arrangement. */
function placesOf({ structure }: Meshed, target: Target): Response[][] {
  if (!isStretch(target)) return [[target]];
  const { quantity, element, from, to } = target;
  const bay = structure.layout.bays[structure.elements[element].bay];
  const steps = Math.ceil((STATIONS / 2) * ((to - from) / (bay.to - bay.from)));
  const middle = (from + to) / 2;
  return [linspace(from, middle, steps + 1), linspace(middle, to, steps + 1)].map((half) =>
    half.map((t) => stationAt(quantity, element, t)),
  );
}

export class WorstCombination implements BeamLimit {
  readonly always: boolean;
  readonly jumps: boolean;
  private readonly combinations: Combination[];
  /** A cache of the last proof, if it left no gap to speak of. */
  private closed?: { box: Box; worst: BeamMode; bound: number };

  constructor(
    { always, combinations }: LimitBase,
    private readonly prepared: Prepared,
    private readonly design: Meshed,
    private readonly linear: LinearInLoads,
  ) {
    this.always = always;
    this.jumps = linear.jumps;
    this.combinations = combinations;
  }

  private readonly numbered = memo((n: number): BeamLimit =>
    this.linear.under(numbering(this.combinations).list[n], n * this.linear.modeCount),
  );

  readonly under: Under = (arrangement) =>
    this.numbered(numbering(this.combinations).numberOf(arrangement));

  /** Combinations with the same factors on the uncertain cases keep their order as those vary. Only the worst of each group counts. */
  private readonly groups = lazy((): Combination[][] => {
    const { numbers, layout } = this.prepared;
    const uncertain = ({ factors }: Combination): string =>
      factors.filter((_, c) => numbers.scales[c * layout.bays.length] >= 0).join();
    return groupIndices(this.combinations, uncertain).map((group) =>
      group.map((i) => this.combinations[i]),
    );
  });

  /** The worst arrangement of each part of the member, each way, on the softest member; highest first. */
  private candidates(box: Box): { group: number; value: number; arrangement(): Arrangement }[] {
    const effectsOf = superposition(this.design.structure, box.hi);
    const scales = caseScales(this.prepared, box);
    const parts = this.linear.targets(this.combinations[0], box).flatMap(({ target, weights }, t) =>
      placesOf(this.design, target).flatMap((places) => {
        const effects = places.map(effectsOf);
        return indices(weights.length).map((way) => ({ t, way, effects }));
      }),
    );
    const found = this.groups().flatMap((combinations, group) => {
      const targets = combinations.map((combination) => this.linear.targets(combination, box));
      return parts.map(({ t, way, effects }) => {
        let [value, i, place] = [-Infinity, 0, effects[0]];
        for (let j = 0; j < combinations.length; j++) {
          for (const here of effects) {
            const most = envelope(here, targets[j][t].weights[way], combinations[j], scales);
            if (most > value) [value, i, place] = [most, j, here];
          }
        }
        const weight = targets[i][t].weights[way];
        return {
          group,
          value,
          arrangement: () => worstPattern(place, weight, combinations[i], scales),
        };
      });
    });
    return found.sort((a, b) => b.value - a.value);
  }

  modes(box: Box, floor: number): BeamMode[] {
    // Other moduli in the box raise a response by about their ratio at most.
    const ratios = this.prepared.properties.map(({ compliance: k }) => box.hi[k] / box.lo[k]);
    const margin = STATION_MARGIN * Math.max(...ratios);
    const tried = new Set<BeamLimit>();
    const worst = new Map<number, BeamMode>();
    let top = -Infinity;
    for (const { group, value, arrangement } of this.candidates(box)) {
      if (tried.size > 0 && margin * value <= Math.min(floor, top)) break;
      const limit = this.under(arrangement());
      if (tried.has(limit)) continue;
      tried.add(limit);
      for (const mode of limit.modes(box, floor)) {
        const key = group * this.linear.modeCount + (mode.id % this.linear.modeCount);
        if (!(mode.value <= (worst.get(key)?.value ?? NaN))) worst.set(key, mode);
        top = Math.max(top, mode.value);
      }
    }
    return [...worst.values()]
      .filter(({ value }) => value >= Math.min(floor, top))
      .sort((a, b) => b.value - a.value);
  }

  follow(key: ModeKey, box: Box): BeamMode | undefined {
    const n = Math.floor(key.id / this.linear.modeCount);
    return n in numbering(this.combinations).list ? this.numbered(n).follow(key, box) : undefined;
  }

  async bound(
    box: Box,
    cancellation: Cancellation,
    enough?: number,
  ): Promise<{ worst: BeamMode; bound: number }> {
    if (this.closed?.box === box) return this.closed;
    const { structure } = this.design;
    let [worst] = this.modes(box, Infinity);
    let bound = worst.value;
    for (const combination of this.combinations) {
      const targets = this.linear.targets(combination, box);
      for (const free of freePatterns(this.prepared, combination, box)) {
        const proof = await worstCase({ structure, loads: free.loads }, free.box, {
          cancellation,
          targets,
          start: { value: worst.value, point: worst.point },
          enough: enough === undefined ? undefined : 1 + enough,
        });
        bound = Math.max(bound, proof.bound);
        if (proof.value <= (1 + SLACK / 10) * worst.value) continue;
        const higher = await this.under(free.arrangementAt(proof.point)).bound(
          box,
          cancellation,
          enough,
        );
        worst = bestBy([worst, higher.worst], ({ value }) => value);
      }
    }
    const result = { box, worst, bound: Math.max(bound, worst.value) - 1 };
    if (result.bound - worst.excess <= SLACK * worst.value) this.closed = result;
    return result;
  }

  parts(other?: LimitState): LimitPart[] {
    // Creep gives a wooden design other combinations than a steel one.
    const paired = other instanceof WorstCombination && other.combinations === this.combinations;
    const theirs = paired ? other.under : undefined;
    return this.combinations.flatMap((combination) =>
      this.linear.parts(combination, this.under, theirs),
    );
  }
}
