import { fixedTotalSpace, gainSpan, type Space } from '../../../decision/core/design.js';
import { project } from '../../../numeric/project.js';
import { ROUNDING } from '../../../numeric/tolerances.js';
import { indices, sum, type Range } from '../../../numeric/vector.js';
import type { Beam } from '../beam.js';
import { kindOf } from '../limits/limit.js';
import { waysOf } from '../model/beam.js';
import { gainPerMetre } from '../model/segments.js';

/** The lengths that the segments may have. */
export function lengthSpace(beam: Beam, likes?: number[][]): Space {
  const lower = beam.segments.map(({ minLength }) => minLength);
  const upper = beam.segments.map(({ maxLength }) => maxLength);
  const gain = beam.segments.map((segment) => gainPerMetre(beam, segment));
  const space = fixedTotalSpace({ gain, lower, upper }, beam.length, likes);
  // A segment of no length has no stress to check.
  if (beam.limits.some((limit) => kindOf(limit).bySegment)) {
    space.mayVanish = indices(lower.length).filter((i) => lower[i] === 0);
    space.jumps = jumpsOf(beam);
  }
  return space;
}

/** Where a force that is checked jumps: a moment at a couple or a clamp, and a shear or a tension at any force. */
function jumpsOf(beam: Beam): number[] {
  const { limits, supports, loads, length } = beam;
  const checked = limits.map((limit) => kindOf(limit).quantity(limit, beam));
  const [moment, shear] = [checked.includes('moment'), checked.includes('shear')];
  const places = [
    ...supports.filter(({ type }) => shear || (moment && type === 'fixed')).map(({ at }) => at),
    ...loads.flatMap((load) =>
      'at' in load && (load.type === 'moment' ? moment : shear) ? load.at : [],
    ),
  ];
  return [...new Set(places)].filter((at) => at > 0 && at < length);
}

/** The only lengths that the bounds allow, if they leave no freedom. */
export function fixedLengths({ segments, length }: Beam): number[] | undefined {
  const lower = segments.map(({ minLength }) => minLength);
  const upper = segments.map(({ maxLength }) => maxLength);
  const open = lower.filter((least, i) => upper[i] - least > ROUNDING * length).length;
  const room = Math.min(length - sum(lower), sum(upper) - length);
  return open <= 1 || room <= ROUNDING * length
    ? project(lower, { lower, upper }, length)
    : undefined;
}

/** The least and the greatest gain, over all lengths and choices; NaN where a price is missing. */
export function gainRangeOf(beam: Beam): Range {
  const space = lengthSpace(beam);
  const shared = beam.choices.findIndex(({ segments }) => segments.length > 1);
  const ways = beam.segments.map((_, i) => waysOf(beam, i));
  // With the shared choice made, each segment can take its own dearest or cheapest option.
  const spans = indices(beam.choices[shared]?.options.length ?? 1).flatMap((taken) => {
    const ranges = ways.map((own) => {
      const rates = own
        .filter(({ picks }) =>
          picks.every(({ choice, option }) => choice !== shared || option === taken),
        )
        .map(({ segment }) => gainPerMetre(beam, segment));
      return [Math.min(...rates), Math.max(...rates)];
    });
    if (ranges.flat().some(Number.isNaN)) return [NaN];
    return [0, 1].map(
      (end) => gainSpan({ ...space, gain: ranges.map((range) => range[end]) })[end],
    );
  });
  return [Math.min(...spans), Math.max(...spans)];
}

/** With nothing to choose, the beam can be checked without a measure of gain. */
export const isSoleDesign = (beam: Beam): boolean =>
  beam.choices.length === 0 && fixedLengths(beam) !== undefined;
