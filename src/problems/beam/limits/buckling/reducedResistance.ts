// Bending against the resistance that buckling leaves, by each segment's standard.

import { canBuckle } from '../../../../fem/buckling.js';
import { AGREEMENT, SLACK } from '../../../../numeric/tolerances.js';
import { bestBy, indices } from '../../../../numeric/vector.js';
import { materialRules } from '../../../../standards/materialRules.js';
import {
  sectionLines,
  symbolOf,
  type BucklingRules,
  type Line,
  type Subject,
} from '../../../../standards/resistance.js';
import type { Combination } from '../../../../standards/rules.js';
import type { BeamModel, Segment } from '../../model/beam.js';
import type { Meshed, Prepared } from '../../model/prepared.js';
import type { Computed } from '../computed/computedMode.js';
import { placeOf } from '../response/scaledResponse.js';
import { sharesUnderShear } from '../standard/bendingWithShear.js';
import { pieceOf, rulesFor, strengthAt, subjectOf, unitResistance } from '../standard/subjects.js';
import type { Peaks, Portion } from './momentRanges.js';
import { freeLengthsOf, isHeldThroughout, quarterMoments } from './unbracedLengths.js';

/** What governs one segment. */
export interface Governing extends Computed {
  bay: number;
  moment: number;
  allowed: number;
  /** The steps to `allowed`. Absent where no rule for buckling applies. */
  lines?(): Line[];
}

/** What governs each segment, given 1/α_cr. No utilisation falls as that rises. */
export type Usage = (inverseFactor: number) => (Governing | undefined)[];

/** A round, square or flat section has no rules for buckling. */
export function bucklingRulesOf(beam: BeamModel, segment: Segment): BucklingRules {
  const held = [1, -1].map((sign) => isHeldThroughout(beam, sign));
  return canBuckle(segment.section) && !(held[0] && held[1])
    ? rulesFor(beam, segment).buckling(pieceOf(beam, segment), held[0])
    : {};
}

/** Of two that tie, the one whose steps show why buckling takes nothing. */
const worse = (a: Governing | undefined, b: Governing): Governing =>
  a && (a.value > b.value || (a.value === b.value && a.lines)) ? a : b;

/** A segment's bending resistance, before buckling. */
interface Bending {
  subject: Subject;
  resistance: number;
  segment: number;
}

/** The share that buckling leaves of one such resistance, and the lines that lead to it. */
interface Reduction {
  of: Bending;
  value: number;
  lines?: Line[];
}

/** From the bending resistance to what is allowed of `own`, which a more slender segment may have reduced. */
function reducedLines({ of, value, lines = [] }: Reduction, own: Bending): Line[] {
  const { subject } = of;
  const bending = materialRules(subject.rules, subject.kind).bending(subject);
  const [full, last] = [symbolOf(bending.lines.at(-1)!), lines.at(-1)!];
  const reduced = value * bending.value;
  const steps = [...sectionLines(subject.section), ...bending.lines, ...lines];
  if (last[3] !== 'moment')
    steps.push(['Reduced', `M_b = ${symbolOf(last)}·${full}`, reduced, 'moment']);
  else if (value === 1) steps.push(['Not reduced', `M_b = min(M_b, ${full})`, reduced, 'moment']);
  if (of === own && own.resistance >= (1 - AGREEMENT) * bending.value) return steps;

  const whose =
    of === own
      ? 'in the class of the strongest material in the range'
      : `of segment ${own.segment + 1}`;
  const slenderest: Line[] =
    of === own ? [] : [['Most slender', 'in this unbraced length: segment', of.segment + 1]];
  return [
    ...slenderest,
    ...steps,
    ['Share left', `k_b = M_b/${full}`, value],
    ['Resistance', `${whose}: M_R`, own.resistance, 'moment'],
    ['Reduced', 'M_b = k_b·M_R', value * own.resistance, 'moment'],
  ];
}

/** For one design: its usage under a combination, at a point of the uncertain numbers, for these moments. */
export function reducedResistance(
  prepared: Prepared,
  design: Meshed,
  portions: Portion[],
): (combination: Combination, point: number[]) => (peaks: Peaks) => Usage {
  const { beam, layout, properties } = prepared;
  const rules = beam.segments.map((segment) => bucklingRulesOf(beam, segment));
  const sharesUnder = sharesUnderShear(prepared, design);
  const freeLengths = (rules.some((own) => own.byUnbracedLength) ? freeLengthsOf(beam) : []).map(
    (free) => ({
      ...free,
      within: indices(portions.length).filter(
        (r) => portions[r].middle > free.from && portions[r].middle < free.to,
      ),
    }),
  );

  return (combination, point) => {
    const known: Bending[] = [];
    function bendingOf({ segment: i, bay }: Portion, sign: number): Bending {
      const place = placeOf(prepared, { segment: i, bay }, sign);
      if (known[place]) return known[place];
      const situation = { segment: beam.segments[i], bay: layout.bays[bay], sign, combination };
      const strength = strengthAt(prepared, i, 'strength', point);
      const resistance = strength * unitResistance(beam, situation, 'bending').value;
      return (known[place] = {
        subject: subjectOf(beam, situation, 'strength', strength),
        resistance,
        segment: i,
      });
    }

    return (peaks) => {
      function reduced(r: number, sign: number, reduction: Reduction): Governing {
        const { value: moment, at } = peaks.most(sign)[r];
        const own = bendingOf(portions[r], sign);
        const allowed = reduction.value * own.resistance;
        return {
          value: moment / allowed,
          at,
          bay: portions[r].bay,
          moment: sign * moment,
          allowed,
          lines: reduction.lines && ((): Line[] => reducedLines(reduction, own)),
        };
      }

      // The places where bending governs each segment, and where its moment is largest.
      const direct: (Governing | undefined)[] = beam.segments.map(() => undefined);
      const mostUsed: [number, number, number][] = [];
      const mostBent: [number, number, number][] = [];
      portions.forEach((portion, r) => {
        for (const sign of [1, -1]) {
          const { segment } = portion;
          const moment = peaks.most(sign)[r].value;
          const of = bendingOf(portion, sign);
          const used = moment / of.resistance;
          const share = sharesUnder(combination)?.[placeOf(prepared, portion, sign)] ?? 1;
          if (!(used / share <= (direct[segment]?.value ?? NaN)))
            direct[segment] = reduced(r, sign, { of, value: share });
          if (!(used <= mostUsed[segment]?.[0])) mostUsed[segment] = [used, r, sign];
          if (!(moment <= mostBent[segment]?.[0])) mostBent[segment] = [moment, r, sign];
        }
      });

      const trace = SLACK * Math.max(...mostBent.flatMap(([moment]) => moment));
      for (const free of freeLengths) {
        const { sign, within } = free;
        const compressing = Math.max(...within.map((r) => peaks.most(sign)[r].value));
        if (compressing <= trace) continue;
        const smallest = peaks.least();
        const largest = Math.max(compressing, ...within.map((r) => smallest[r]));
        const quarters = quarterMoments(free, peaks);
        const each = within.flatMap((r) => {
          const { segment } = portions[r];
          const unbraced = {
            length: free.to - free.from,
            largest,
            quarters,
            modulus: 1 / point[properties[segment].compliance],
          };
          const of = bendingOf(portions[r], sign);
          const own = rules[segment].byUnbracedLength?.(of.subject, unbraced);
          return own
            ? { of, value: own.value, lines: own.lines, slenderness: own.slenderness }
            : [];
        });
        if (each.length === 0) continue;
        // A length buckles as one, so its most slender segment sets the reduction of all.
        const least = bestBy(each, ({ value }) => -value);
        const { slenderness } = bestBy(each, (one) => one.slenderness?.ratio ?? 0);
        for (const r of within) {
          const own = reduced(r, sign, least);
          const tooSlender = slenderness && slenderness.ratio > Math.max(1 + SLACK, own.value);
          const { segment } = portions[r];
          direct[segment] = worse(
            direct[segment],
            tooSlender ? { ...own, value: slenderness.ratio, reason: slenderness.reason } : own,
          );
        }
      }

      return (inverseFactor) =>
        direct.map((governing, segment) => {
          const { byCriticalMoment } = rules[segment];
          if (!governing || !byCriticalMoment || inverseFactor * mostBent[segment][0] === 0)
            return governing;
          const critical = mostBent[segment][0] / inverseFactor;
          const found: Line[] = [
            ['Critical factor', 'elastic, by finite elements: α_cr', 1 / inverseFactor],
            ['', 'M_max', mostBent[segment][0], 'moment'],
            ['Critical moment', 'M_cr = α_cr·M_max', critical, 'moment'],
          ];
          const places =
            mostUsed[segment][1] === mostBent[segment][1] &&
            mostUsed[segment][2] === mostBent[segment][2]
              ? [mostBent]
              : [mostBent, mostUsed];
          return places.reduce((worst, place) => {
            const [, r, sign] = place[segment];
            const of = bendingOf(portions[r], sign);
            const { value, lines } = byCriticalMoment(of.subject, critical);
            return worse(worst, reduced(r, sign, { of, value, lines: found.concat(lines) }));
          }, governing);
        });
    };
  };
}
