// The loads that act in one worked case, each with what multiplies it.
import { baysOf, isWeight } from '../../../fem/member.js';
import type { ElementResults } from '../../../fem/response.js';
import { ROUNDING, SLACK, withoutRounding } from '../../../numeric/tolerances.js';
import { sum, type Range } from '../../../numeric/vector.js';
import { GRAVITY } from '../../../units/gravity.js';
import type { BeamModel } from '../model/beam.js';
import { massPerMetre } from '../model/segments.js';
import type { Working } from './working.js';

/** A load case's factor in the check, and its own scale here. */
export interface Multiplier {
  loadCase: number;
  factor: number;
  scale: number;
}

/** Intensities are at `from` and at `to`. A term's are before its multiplier. */
export interface LineLoad {
  from: number;
  to: number;
  intensity: Range;
  terms: (Multiplier & { intensity: Range })[];
}

export interface PointLoad extends Multiplier {
  of: 'force' | 'moment';
  at: number;
  given: number;
  value: number;
}

export function lineLoadOn(
  beam: BeamModel,
  { factors, scales }: Working,
  { start: from, length, segment, bay }: ElementResults,
): LineLoad {
  const [middle, to] = [from + length / 2, from + length];
  const weight = massPerMetre(beam, beam.segments[segment]) * GRAVITY;
  const terms = beam.loads.flatMap((load): LineLoad['terms'] => {
    const by = { loadCase: load.case, factor: factors[load.case], scale: scales[load.case][bay] };
    if (by.factor * by.scale === 0) return [];
    if (isWeight(load)) return [{ ...by, intensity: [weight, weight] }];
    if (load.type !== 'distributed' || middle < load.from || middle > load.to) return [];
    const slope = (load.endIntensity - load.intensity) / (load.to - load.from);
    const at = (position: number): number => load.intensity + slope * (position - load.from);
    return [{ ...by, intensity: [at(from), at(to)] }];
  });
  const parts = (end: number): number[] =>
    terms.map(({ factor, scale, intensity }) => factor * scale * intensity[end]);
  const size = sum([0, 1].flatMap(parts).map(Math.abs));
  const total = (end: number): number => withoutRounding(sum(parts(end)), size);
  return { from, to, intensity: [total(0), total(1)], terms };
}

/** Whether the second carries on from the first, term by term, with no step and no kink. */
function continues(first: LineLoad, second: LineLoad): boolean {
  const reach = (second.to - first.from) / (first.to - first.from);
  return (
    first.terms.length === second.terms.length &&
    first.terms.every(({ loadCase, scale, intensity: [start, end] }, i) => {
      const next = second.terms[i];
      const near = (a: number, b: number): boolean =>
        Math.abs(a - b) <= SLACK * (Math.abs(start) + Math.abs(end));
      return (
        next.loadCase === loadCase &&
        next.scale === scale &&
        near(next.intensity[0], end) &&
        near(next.intensity[1], start + reach * (end - start))
      );
    })
  );
}

/** As few stretches as describe the line load on these elements. */
export function lineLoads(
  beam: BeamModel,
  working: Working,
  elements = working.response.elements,
): LineLoad[] {
  const lines: LineLoad[] = [];
  for (const element of elements) {
    const [last, next] = [lines.at(-1), lineLoadOn(beam, working, element)];
    if (!last || !continues(last, next)) lines.push(next);
    else {
      last.to = next.to;
      last.intensity[1] = next.intensity[1];
      last.terms.forEach((term, i) => (term.intensity[1] = next.terms[i].intensity[1]));
    }
  }
  return lines.filter(({ terms }) => terms.length > 0);
}

export function pointLoads(beam: BeamModel, { factors, scales }: Working): PointLoad[] {
  const bays = baysOf(beam);
  return beam.loads
    .flatMap((load): PointLoad[] => {
      if (!('at' in load)) return [];
      // A load on a support belongs to the bay on its left.
      const bay = bays.findIndex(({ to }) => load.at <= to + ROUNDING * beam.length);
      const [factor, scale] = [factors[load.case], scales[load.case][bay]];
      const [of, given] =
        load.type === 'moment'
          ? (['moment', load.moment] as const)
          : (['force', load.force] as const);
      const value = factor * scale * given;
      return [{ of, at: load.at, given, value, loadCase: load.case, factor, scale }];
    })
    .filter(({ value }) => value !== 0)
    .sort((a, b) => a.at - b.at);
}
