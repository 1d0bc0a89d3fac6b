// The largest multiple of one load case under which a design meets every check.

import { alphaCut } from '../decision/core/levels.js';
import { createCancellation, inTurn } from '../numeric/cancellation.js';
import { AGREEMENT, BOUND_GAP, SLACK } from '../numeric/tolerances.js';
import { clamp } from '../numeric/vector.js';
import type { Beam } from '../problems/beam/beam.js';
import { conventionalBeam } from '../problems/beam/conventional.js';
import { identifierOf } from '../problems/beam/limits/limit.js';
import { beamProblem } from '../problems/beam/problem.js';
import { listText } from '../problems/beam/working/names.js';
import { refuse, type Fault } from '../scenario/error.js';
import { nameFinder } from '../scenario/names.js';
import type { Spec } from '../scenario/spec.js';
import { scaledBy } from '../uncertainty/uncertain.js';
import { quote } from '../units/quote.js';
import { beamAnalysis } from './beamAnalysis.js';
import { chosenDesign } from './chosenDesign.js';

export interface RateOptions {
  /** The name of the load case to raise. */
  case: string;
  /** One of the scenario's designs. By default its first, or else the interval maximin. */
  design?: string;
  /** Also rate it where the lower probability of the possibility model falls to this. */
  reliability?: number;
  signal?: AbortSignal;
}

export interface Rating {
  factor: number;
  /** The check that is then at its limit: its id, or else its name or type. */
  governs: string;
}

export interface RateResult {
  version: 1;
  case: string;
  conventional: Rating;
  interval: Rating;
  possibility?: Rating;
  warnings?: Fault[];
}

/** A case that can be raised so many times loads nothing that is checked. */
const MOST_FACTOR = 1e9;

/** `highest` gives each limit's proved utilisation. The highest is convex in the factor, or nearly, so it passes 1 once. */
async function rating(
  { limits }: Beam,
  highest: (factor: number) => Promise<number[]>,
): Promise<Rating | undefined> {
  async function trial(factor: number): Promise<Rating & { excess: number }> {
    const each = await highest(factor);
    const most = Math.max(...each);
    // Where buckling takes nothing from bending, their bounds differ only by their gaps.
    const governing = limits[each.findIndex((one) => (1 + BOUND_GAP) * one >= most)];
    return { factor, governs: identifierOf(governing), excess: most - 1 };
  }
  let safe = await trial(0);
  if (safe.excess > SLACK) return { factor: 0, governs: safe.governs };
  let failing = await trial(1);
  while (failing.excess <= 0) {
    if (failing.factor > MOST_FACTOR) return undefined;
    [safe, failing] = [
      failing,
      await trial(failing.factor * clamp(1.5 / (1 + failing.excess), 2, 1e3)),
    ];
  }
  // False position, by the Illinois rule: an end that stays put twice counts half.
  const weights = { safe: 1, failing: 1 };
  while (failing.factor - safe.factor > AGREEMENT * Math.max(safe.factor, AGREEMENT)) {
    const [below, above] = [-weights.safe * safe.excess, weights.failing * failing.excess];
    const next = await trial(
      safe.factor +
        clamp(below / (below + above), AGREEMENT, 1 - AGREEMENT) * (failing.factor - safe.factor),
    );
    if (next.excess > 0) [failing, weights.failing, weights.safe] = [next, 1, weights.safe / 2];
    else [safe, weights.safe, weights.failing] = [next, 1, weights.failing / 2];
    if (next === safe && next.governs === failing.governs && next.excess > -SLACK) break;
  }
  return { factor: safe.factor, governs: failing.governs };
}

export async function rateSpec(
  spec: Spec,
  options: Partial<RateOptions> = {},
): Promise<RateResult> {
  if (spec.problem !== 'beam')
    refuse(
      'problem',
      `Only a beam can be rated, and this is a ${spec.problem} problem. Use solve.`,
    );
  const { reliability } = options;
  const names = spec.loadCases.map(({ name }) => name);
  const c = typeof options.case === 'string' ? nameFinder(names)(options.case) : -1;
  if (c < 0) {
    const wrong =
      options.case === undefined
        ? 'Say which load case to raise.'
        : `No load is in a case called ${quote(String(options.case))}.`;
    refuse(
      'case',
      `${wrong} Choose ${listText(names.map(quote), 'or')}, or add a load to that case.`,
    );
  }
  if (
    reliability !== undefined &&
    !(typeof reliability === 'number' && reliability > 0 && reliability <= 1)
  )
    refuse('reliability', 'Give a chance above 0 and at most 1, such as 0.95.');

  const cancellation = createCancellation(options.signal);
  const analysis = await beamAnalysis({ ...spec, timesSafe: undefined }, cancellation);
  const { design } = await chosenDesign(analysis, options.design);

  /** The limits that may be traded are taken on the α-cut at `level`. */
  async function rated(beam: Beam, level: number): Promise<Rating> {
    const found = await rating(beam, async (factor) => {
      const loadCases = beam.loadCases.with(c, {
        ...beam.loadCases[c],
        scale: scaledBy(beam.loadCases[c].scale, factor),
      });
      const { problem, limitStates, mechanicsOf } = await beamProblem(
        { ...beam, loadCases },
        cancellation,
      );
      const { whole } = mechanicsOf(design);
      const cut = level > 0 ? alphaCut(problem, level) : whole;
      return inTurn(
        limitStates(design),
        async (limit) => 1 + (await limit.bound(limit.always ? whole : cut, cancellation)).bound,
      );
    });
    return (
      found ??
      refuse(
        'case',
        `No multiple of ${quote(names[c])} fails a check. Its loads may be zero, or sit on the supports, or no check may count them.`,
      )
    );
  }
  return {
    version: 1,
    case: names[c],
    conventional: await rated(conventionalBeam(spec), 0),
    interval: await rated(spec, 0),
    ...(reliability !== undefined && { possibility: await rated(spec, 1 - reliability) }),
  };
}
