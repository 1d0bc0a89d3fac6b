// One design's buckling under one load state: its critical load factor, and the utilisation that follows.

import {
  bucklingMode,
  bucklingModel,
  canBuckle,
  geometricStiffness,
  lateralStiffness,
  type BucklingModel,
  type Loaded,
} from '../../../../fem/buckling.js';
import {
  bandMatrix,
  isAboveAll,
  type BandMatrix,
  type Eigenpair,
} from '../../../../numeric/eigenvalue.js';
import { lazy, weakMemo } from '../../../../numeric/memo.js';
import { bestBy } from '../../../../numeric/vector.js';
import type { Combination } from '../../../../standards/rules.js';
import { isWood, type Material } from '../../model/beam.js';
import type { Meshed, Prepared } from '../../model/prepared.js';
import type { LimitBase } from '../kind.js';
import { presentSegments } from '../standard/subjects.js';
import { peaksOf, portionsOf, type Peaks, type Portion } from './momentRanges.js';
import { bucklingRulesOf, reducedResistance, type Usage } from './reducedResistance.js';

export interface BucklingLimit extends LimitBase {
  kind: 'buckling';
  type: 'buckling';
  strengthFactor: number;
}

export interface Stability {
  model(): BucklingModel;
  /** K at a point. Undefined where the utilisation does not depend on the critical load. */
  stiffnessAt(point: number[]): BandMatrix | undefined;
  usage(
    combination: Combination,
    point: number[],
  ): (centre: readonly number[], generators: (readonly number[])[]) => Usage;
}

function shearModulusOf(material: Material, E: number): number {
  const given = material.shearModulus;
  if (given) return 'value' in given ? given.value : given.share * E;
  return E / (isWood(material) ? 16 : 2.6);
}

/** A limit that was written has 1/α_cr as its utilisation, which is filed under the first segment. */
function elasticUsage(portions: Portion[], peaks: Peaks): Usage {
  const places = [1, -1].flatMap((sign) =>
    peaks
      .most(sign)
      .map(({ value, at }, r) => ({ moment: sign * value, at, bay: portions[r].bay })),
  );
  const largest = bestBy(places, ({ moment }) => Math.abs(moment));
  return (value) => [{ ...largest, value, allowed: Math.abs(largest.moment) / value }];
}

export function stabilityOf(limit: BucklingLimit, prepared: Prepared, design: Meshed): Stability {
  const { beam, properties } = prepared;
  const { structure } = design;
  const portions = portionsOf(structure);
  const model = lazy(() =>
    bucklingModel(
      structure,
      beam.segments.map(({ section }) => section),
    ),
  );
  const rules = beam.segments.map((segment) =>
    limit.id ? bucklingRulesOf(beam, segment) : undefined,
  );
  const needed = presentSegments(design).some((i) =>
    limit.id ? rules[i]!.byCriticalMoment : canBuckle(beam.segments[i].section),
  );
  const byRules = limit.id && reducedResistance(prepared, design, portions);

  return {
    model,
    stiffnessAt: weakMemo((point: number[]) => {
      const moduli = beam.segments.map(({ material }, i) => {
        const [E, share] = [1 / point[properties[i].compliance], rules[i]?.modulusShare ?? 1];
        return { E: share * E, G: share * shearModulusOf(beam.materials[material], E) };
      });
      return needed ? lateralStiffness(model(), moduli) : undefined;
    }),
    usage(combination, point) {
      const usageOf = byRules
        ? byRules(combination, point)
        : (peaks: Peaks): Usage => elasticUsage(portions, peaks);
      return (centre, generators) => {
        const usage = usageOf(peaksOf(structure, portions, centre, generators));
        return (inverseFactor) =>
          usage(inverseFactor).map(
            (one) => one && { ...one, value: one.value / limit.strengthFactor },
          );
      };
    },
  };
}

/** A cache of the room for G. */
const roomLike = weakMemo(({ size, width }: BandMatrix) => bandMatrix(size, width));

export function criticalMode(
  { model, stiffnessAt }: Stability,
  loaded: Loaded,
  point: number[],
): Eigenpair | undefined {
  const K = stiffnessAt(point);
  return K && bucklingMode(geometricStiffness(model(), loaded, roomLike(K)), K);
}

/** The most 1/α_cr, near enough, that leaves each segment's utilisation at or below its bar. Undefined if none does. */
export function allowedInverseFactor(
  usage: Usage,
  barOf: (segment: number) => number,
): number | undefined {
  const over = (inverseFactor: number): number =>
    Math.max(...usage(inverseFactor).map((one, i) => (one?.value ?? 0) - barOf(i)));
  // Under every rule the utilisation is at least 1/α_cr, or nearly so.
  const high = 2 * Math.max(...usage(0).map((_, i) => barOf(i)));
  if (over(0) > 0 || !(high > 0)) return undefined;
  let [lo, hi] = [0, high];
  for (let step = 0; step < 10; step++)
    [lo, hi] = over((lo + hi) / 2) > 0 ? [lo, (lo + hi) / 2] : [(lo + hi) / 2, hi];
  return lo;
}

/** Whether 1/α_cr is proved to be below this, which takes one factorisation and no eigenvalue. */
export function staysBelow(
  { model, stiffnessAt }: Stability,
  loaded: Loaded,
  point: number[],
  inverseFactor: number,
): boolean {
  const K = stiffnessAt(point);
  return (
    !K ||
    (inverseFactor > 0 &&
      isAboveAll(geometricStiffness(model(), loaded, roomLike(K)), K, inverseFactor))
  );
}
