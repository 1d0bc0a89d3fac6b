// A slip of units seldom leaves the response anywhere near its limit.
import { baysOf } from '../../fem/member.js';
import { SLACK } from '../../numeric/tolerances.js';
import { bestBy, indices } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import { writtenFactors } from '../../problems/beam/limits/kind.js';
import { kindOf } from '../../problems/beam/limits/limit.js';
import { typicalUtilisations } from '../../problems/beam/results/typical.js';
import { likelyValue } from '../../uncertainty/uncertain.js';
import { formatNumber } from '../../units/format.js';
import type { Path } from '../error.js';
import type { Context } from './context.js';
import { writtenLimits } from './limits.js';

/** So many times under or over the limit is likelier a slip than a design. */
const SUSPECT = 100 * (1 - SLACK);
/** Rounding leaves a trace of a load that stands on a support. */
const TRACE = 1e-15;
/** No real limit lets a member move by this share of its length. */
const LAX = 0.1;
/** In metres. A longer span that is far over its limit is itself the slip. */
const LONGEST = 300;

/** Of the checks that rules make, these show a slip, and are quick. */
const TELLING = ['deflection.total', 'bending', 'shear', 'tension'];

/** The stiffest option of each choice, or with `sign` −1 the most flexible. */
function extremePicks({ choices, materials, kind }: Beam, sign: number): number[] {
  return choices.map((choice) => {
    const stiffness =
      choice.of === 'material'
        ? choice.options.map((index) => likelyValue(materials[index].modulus))
        : choice.options.map(({ area, inertia }) => (kind === 'bar' ? area! : inertia!));
    return bestBy(indices(stiffness.length), (k) => sign * stiffness[k]);
  });
}

/**
 * Any check may be far over its limit, even with the stiffest options. Being far under is suspect only
 * with the most flexible ones, in the check that governs or in a limit that is itself very lax.
 */
export function checkMagnitude({ scenario, findings }: Context, beam: Beam): void {
  const written = writtenLimits(scenario.limits);
  const pathOf = (k: number): Path => written[k]?.path ?? ['rules'];
  const counted = indices(beam.limits.length).filter((k) => {
    const { id } = beam.limits[k];
    return id ? TELLING.includes(id) : writtenFactors(beam.limits[k]).some(Boolean);
  });
  if (counted.length === 0) return;
  const choosing = beam.choices.length > 0;
  const stiff = typicalUtilisations(beam, extremePicks(beam, 1));
  const flexible = choosing ? typicalUtilisations(beam, extremePicks(beam, -1)) : stiff;
  const warn = (k: number, times: number, side: 'over' | 'under'): void => {
    const { type, id } = beam.limits[k];
    const option = side === 'over' ? 'stiffest' : 'most flexible';
    const subject = choosing ? `Even the ${option} option's` : "A typical design's";
    const last = kindOf(beam.limits[k]).ofStrength ? 'and strengths' : 'moduli and limit';
    findings.warn(
      pathOf(k),
      `${subject} ${type} is about ${formatNumber(Number(times.toPrecision(2)))} times ${side} ${id ? 'its' : 'this'} limit. Check the units of the loads, length, section, ${last}.`,
    );
  };
  const worst = bestBy(counted, stiff);
  const bays = baysOf(beam);
  const spans = bays.map(({ from, to }) => to - from);
  const longest = Math.max(...spans);
  if (stiff(worst) >= SUSPECT && beam.kind === 'beam' && longest > LONGEST) {
    const which = bays.length > 1 ? `Span ${spans.indexOf(longest) + 1}` : 'This';
    const size = formatNumber(longest);
    return findings.warn(
      ['length'],
      `${which} is ${size} m long, far too long for its section. Check the units: did you mean ${size} mm?`,
    );
  }
  if (stiff(worst) >= SUSPECT) return warn(worst, stiff(worst), 'over');
  const governing = bestBy(counted, flexible);
  if (flexible(governing) < TRACE)
    return findings.warn(
      pathOf(governing),
      'The loads move nothing. Check their sizes, units and positions.',
    );
  const lax = counted.filter((k) => {
    const limit = beam.limits[k];
    return (
      limit.kind === 'displacement' &&
      limit.allowed.some(({ value }) => value > LAX * beam.length && value < Infinity)
    );
  });
  const under = [governing, ...lax].find((k) => flexible(k) >= TRACE && 1 / flexible(k) >= SUSPECT);
  if (under !== undefined) warn(under, 1 / flexible(under), 'under');
}
