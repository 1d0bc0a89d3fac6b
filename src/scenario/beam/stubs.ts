// A short overhang turns with the span beside it. Its tip moves in proportion to its length, and so does a
// limit such as L/300, so however short it is it can govern: beside a simple span, 3.2 times over.
import { baysOf, isOverhang } from '../../fem/member.js';
import { bestBy, indices } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import type { Limit } from '../../problems/beam/limits/limit.js';
import { worstUtilisations } from '../../problems/beam/results/typical.js';
import { quote } from '../../units/quote.js';
import type { Context } from './context.js';
import { writtenLimits } from './limits.js';

/** A stub is an overhang shorter than this share of the span beside it. */
const STUB = 0.15;

/** Warns of each deflection check that a stub governs, by being allowed less than its span. */
export function warnOfStubs({ scenario, findings, units }: Context, beam: Beam): void {
  const bays = baysOf(beam);
  const lengthOf = (b: number): number => bays[b].to - bays[b].from;
  const spanBeside = (b: number): number => (b === 0 ? 1 : b - 1);
  const stubs = indices(bays.length).filter(
    (b) =>
      bays.length > 1 &&
      isOverhang(bays[b]) &&
      !isOverhang(bays[spanBeside(b)]) &&
      lengthOf(b) < STUB * lengthOf(spanBeside(b)),
  );
  writtenLimits(scenario.limits).forEach(({ path, short }, k) => {
    const limit = beam.limits[k];
    if (limit.kind !== 'displacement' || limit.type !== 'deflection') return;
    const { allowed } = limit;
    const tight = stubs.filter((b) => allowed[b].value < allowed[spanBeside(b)].value);
    if (tight.length === 0) return;
    const exempting = (exempt: number[]): Limit => ({
      ...limit,
      allowed: allowed.map((own, b) => (exempt.includes(b) ? allowed[spanBeside(b)] : own)),
    });
    const each = tight.map((b) => exempting(tight.filter((other) => other !== b)));
    const [exempt, ...used] = worstUtilisations({ ...beam, limits: [exempting(tight), ...each] });
    const worst = bestBy(indices(tight.length), (i) => used[i]);
    if (!(used[worst] > 1.01 * exempt)) return;
    const [b, span] = [tight[worst], allowed[spanBeside(tight[worst])]];
    const [own, laxer] = [allowed[b], span].map(({ value }) => units.text(value, 'small', 3));
    findings.warn(
      short ? path : [...path, 'max'],
      `The stub of ${units.text(lengthOf(b), 'small')} beyond the ${b === 0 ? 'first' : 'last'} support governs this check, since ${quote(allowed[b].text)} allows that overhang only ${own}. To exempt it, allow overhangs what the span is allowed: {"max": ${quote(span.text)}, "overhang": "${laxer}"}. Or move the support to the end.`,
    );
  });
}
