// What a design gains, and what a failure loses.
import { ROUNDING } from '../../numeric/tolerances.js';
import type { Beam } from '../../problems/beam/beam.js';
import type { Objective } from '../../problems/beam/model/beam.js';
import { gainRangeOf, isSoleDesign } from '../../problems/beam/search/space.js';
import { formatNumber } from '../../units/format.js';
import { valueOf } from '../../units/quantity.js';
import type { AnyMaterial, AnySegment, BeamScenarioV3 } from '../format.js';
import { nameFinder } from '../names.js';
import type { Context } from './context.js';
import type { Options } from './segments.js';

export const DEFAULT_FAILURE_FACTOR = 10;

/** The least cost if any segment may have a price, and otherwise the least mass. */
export function defaultObjective({ segments, materials }: BeamScenarioV3): 'cost' | 'mass' {
  const find = nameFinder(Object.keys(materials));
  const hasPrice = (name: string): boolean => {
    const entry: AnyMaterial | undefined = Object.values(materials)[find(String(name))];
    return (entry?.costPerMetre ?? entry?.costPerCubicMetre ?? entry?.costPerKg) !== undefined;
  };
  const priced = ({ material, costPerMetre }: AnySegment): boolean =>
    costPerMetre !== undefined ||
    (typeof material === 'object' ? material.oneOf : [material]).some(hasPrice);
  return segments.some(priced) ? 'cost' : 'mass';
}

export function toObjective(context: Context, options: Options[]): Objective {
  const { scenario, findings, materialIndex } = context;
  const { objective, version } = scenario;
  if (objective?.type === 'length') {
    if (options.some(({ sections }) => sections.length > 1))
      findings.warn(
        ['objective', 'type'],
        'The length of a material does not depend on the section, so nothing favours a smaller one. Seek the least cost or mass instead.',
      );
    return {
      type: 'length',
      material: materialIndex(objective.material, ['objective', 'material']),
    };
  }
  if (
    objective?.type === 'cost' &&
    objective.failureCost !== undefined &&
    objective.failureFactor !== undefined
  )
    findings.fault(
      ['objective', 'failureFactor'],
      "The cost of a failure is given twice, as a sum and as a multiple of a design's cost. Keep one.",
    );
  if (objective) return { type: objective.type };
  if (version === 1)
    findings.fault(
      ['objective'],
      'This is missing. Give one such as {"type": "cost", "failureCost": 1000}. Version 2 of the format has a default.',
    );
  return { type: defaultObjective(scenario) };
}

/** The gain of a failure, which lies below that of every design. The bounds must leave some design. */
export function toPenalty(
  { scenario, findings, show }: Context,
  beam: Beam,
  options: Options[],
): number {
  const { objective } = scenario;
  const known =
    options.every(({ materials }) => !materials.includes(-1)) &&
    !(beam.objective.type === 'length' && beam.objective.material < 0);
  const least = known ? gainRangeOf(beam)[0] : NaN;
  const mild = (penalty: number): boolean => penalty >= least - ROUNDING * Math.abs(least);
  if (objective?.type === 'length') {
    const penalty = valueOf(objective.penalty, 'length');
    if (mild(penalty))
      findings.fault(
        ['objective', 'penalty'],
        `The penalty is too mild: it must lie below every design's gain. Give less than ${show(least)}.`,
      );
    return penalty;
  }
  if (objective?.type === 'cost' && objective.failureCost !== undefined) {
    if (mild(-objective.failureCost))
      findings.fault(
        ['objective', 'failureCost'],
        `A failure must cost more than any design does. Give more than ${formatNumber(-least, 6)}, the cost of the dearest.`,
      );
    return -objective.failureCost;
  }
  if (least === 0 && (!objective || objective.type === 'mass') && isSoleDesign(beam)) {
    findings.warn(
      ['objective'],
      'With no price and no density, the gain is counted as 0 and a failure as −1.',
    );
    return -1;
  }
  if (least === 0 && findings.faults.length === 0)
    findings.fault(
      ['objective'],
      beam.objective.type === 'mass'
        ? 'Every design weighs nothing, so none is lighter. Give the materials densities above zero.'
        : 'Every design is free, so a failure would be too. Give prices above zero, or the cost of a failure as a sum.',
    );
  return least * (objective?.failureFactor ?? DEFAULT_FAILURE_FACTOR);
}

/** From version 3 on, a failure costs so many times the safe design, unless the objective says otherwise. */
export function toTimesSafe({
  scenario: { objective, version },
}: Context): Pick<Beam, 'timesSafe'> {
  if (
    objective?.type === 'length' ||
    (objective?.type === 'cost' && objective.failureCost !== undefined)
  )
    return {};
  const of = objective?.of ?? (version >= 3 ? 'safe' : 'dearest');
  return of === 'safe' ? { timesSafe: objective?.failureFactor ?? DEFAULT_FAILURE_FACTOR } : {};
}
