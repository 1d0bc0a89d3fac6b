import type { Design } from '../decision/core/design.js';
import { alphaCut } from '../decision/core/levels.js';
import type { ModelName } from '../decision/models/model.js';
import { stiffnessSolver } from '../fem/stiffness.js';
import { inTurn, type Cancellation } from '../numeric/cancellation.js';

import { lazy, memoAsync, weakMemoAsync } from '../numeric/memo.js';
import { SLACK, withoutRounding } from '../numeric/tolerances.js';
import type { Range } from '../numeric/vector.js';
import { discreteOptimisers } from '../optimise/discrete/optimisers.js';
import type { DiscreteProblem } from '../optimise/discrete/problem.js';
import type { MaximalDesigns } from '../optimise/optimiser.js';
import type { Optimisers } from '../optimise/underEachModel.js';
import type { Beam } from '../problems/beam/beam.js';
import { conventionalBeam } from '../problems/beam/conventional.js';
import { isPatterned } from '../problems/beam/limits/kind.js';
import { kindOf, type Limit } from '../problems/beam/limits/limit.js';
import { mechanicsOf as withPicks, settingOf } from '../problems/beam/mechanics.js';
import { DISPLACEMENT } from '../problems/beam/model/beam.js';
import { beamProblem, type BeamProblem } from '../problems/beam/problem.js';
import {
  rangeFinder,
  type RangeFinder,
  type RangeOptions,
} from '../problems/beam/results/envelope.js';
import {
  confirmOn,
  highestOn,
  utilisationsOf,
  type Utilisation,
  type Utilisations,
} from '../problems/beam/results/utilisation.js';
import { isLinearBar } from '../problems/beam/search/linearBar.js';
import { LARGEST, sizeOf } from '../problems/beam/search/size.js';
import { isSoleDesign } from '../problems/beam/search/space.js';
import { refuse } from '../scenario/error.js';
import { appraisal, MOST_LISTED, type Analysis } from './analysis.js';
import type { Assessment, Check, DesignDescription, MaximalSet } from './types.js';

/** A design is the segments' lengths, followed by the index of an option for each choice. */
export interface BeamAnalysis extends Analysis, BeamProblem {
  beam: Beam;
  designs: NonNullable<Analysis['designs']>;
  utilisations(x: Design): Promise<Utilisations>;
  ranges(x: Design, options?: Omit<RangeOptions, 'cancellation'>): RangeFinder;
  /** The design that this analysis described so. */
  designOf(choice: DesignDescription): Design;
}

function checkOf(
  { loadCases }: Beam,
  { type, name, always, id }: Limit,
  { range, likely, bound, at, nowhere, worst }: Utilisation,
  conventional: number,
): Check {
  const met = (utilisation: number): boolean => utilisation <= 1 + SLACK;
  const status = met(bound)
    ? 'passes'
    : met(range[1])
      ? 'notProved'
      : nowhere
        ? 'fails'
        : 'mayFail';
  const check: Check = {
    type,
    utilisation: [range[0], range[1]],
    likely,
    conventional: Math.min(conventional, range[1]),
    bound,
    at,
    always,
    status,
  };
  if (name !== undefined) check.name = name;
  if (id) {
    const { arrangement, reason } = worst();
    const factors = loadCases.map(
      (one, c) => [one.name, arrangement.combination.factors[c]] as const,
    );
    Object.assign(
      check,
      { id, combination: Object.fromEntries(factors.filter(([, factor]) => factor !== 0)) },
      reason && { reason },
    );
  }
  return check;
}

/** Where a failure costs so many times the interval maximin, that is found first. It does not depend on the penalty. */
async function withPenalty(
  given: Beam,
  cancellation: Cancellation,
): Promise<{ beam: Beam; opened: BeamProblem }> {
  const first = await beamProblem(given, cancellation);
  const factor = given.timesSafe;
  const safe =
    factor && !isSoleDesign(given) ? await first.optimiser('interval').maximin() : undefined;
  const penalty = safe ? factor! * first.problem.gain(safe) : 0;
  if (!(penalty < 0 && penalty > given.penalty)) return { beam: given, opened: first };

  const beam = { ...given, penalty };
  if (first.kind === 'finite') {
    // The same designs keep their limits, and what has been proved of them.
    const problem = { ...(first.problem as DiscreteProblem), penalty };
    return { beam, opened: { ...first, problem, optimiser: discreteOptimisers(problem) } };
  }
  const opened = await beamProblem(beam, cancellation);
  const interval = lazy(() => ({
    ...opened.optimiser('interval'),
    maximin: first.optimiser('interval').maximin,
  }));
  return {
    beam,
    opened: {
      ...opened,
      optimiser: (model) => (model === 'interval' ? interval() : opened.optimiser(model)),
    },
  };
}

export async function beamAnalysis(given: Beam, cancellation: Cancellation): Promise<BeamAnalysis> {
  const { beam, opened } = await withPenalty(given, cancellation);
  const { kind, problem, layout, mechanicsOf, limitStates, lengthProblemOf, options } = opened;
  const optimiser: Optimisers = (model) => {
    const samples = model !== 'interval' && model !== 'possibility';
    if (samples && sizeOf(beam).step > LARGEST.sampledStep && !isLinearBar(beam))
      refuse(
        'models',
        `This beam is too large for the ${model} model. Use interval or possibility, or fewer segments, spans or checks.`,
      );
    return opened.optimiser(model);
  };
  const solve = await stiffnessSolver(layout);
  const n = beam.segments.length;

  const described = new WeakMap<number[], Design>();
  const utilisations = weakMemoAsync((x: Design) =>
    utilisationsOf(mechanicsOf(x), x.slice(0, n), () => limitStates(x), { solve, cancellation }),
  );

  const usual = lazy(() => conventionalBeam(beam));
  const usualSetting = lazy(() => settingOf(usual()));
  const usualUtilisations = weakMemoAsync(async (x: Design) => {
    // With moduli alone uncertain, and no patterns, the usual calculation is the one at the likely values.
    const plain = mechanicsOf(x).numbers.labels.every(({ of }) => of === 'modulus');
    if (plain && beam.limits.every((limit) => !isPatterned(limit) && !kindOf(limit).leastModulus))
      return (await utilisations(x)).checks.map(({ likely }) => likely);
    const { limitStates: limitsOf, whole } = withPicks(usual(), x.slice(n), usualSetting());
    return highestOn(limitsOf(x.slice(0, n)), whole, cancellation);
  });

  function describe(x: Design): DesignDescription {
    const lengths = x.slice(0, n);
    described.set(lengths, x);
    if (beam.choices.length === 0) return { lengths };
    const choices = mechanicsOf(x).beam.segments.map(({ material, section }) => ({
      material: beam.materials[material].name,
      section: structuredClone(section.written!),
    }));
    return { lengths, choices };
  }

  async function assess(model: ModelName, x: Design): Promise<Assessment> {
    const assessment = Object.assign(describe(x), await appraisal(problem, optimiser(model), x));
    const { lowerProbability: lower } = assessment;
    const { checks, response } = await utilisations(x);
    if (lower === 1 && checks.some(({ range }) => range[1] > 1 + 10 * SLACK))
      throw new Error('A design that was said to hold fails when checked again.');
    if (model === 'possibility' && lower > 0 && lower < 1 && !problem.limitsOf(x).rows)
      confirmOn(limitStates(x), alphaCut(problem, 1 - lower), solve);

    assessment.response = { [DISPLACEMENT[beam.kind]]: [response.range[0], response.range[1]] };
    const conventional = await usualUtilisations(x);
    assessment.checks = checks.map((one, i) => checkOf(beam, beam.limits[i], one, conventional[i]));
    return assessment;
  }

  const reported = (range: Range): Range =>
    range.map((end) => withoutRounding(end, beam.length)) as Range;

  async function describeSet(
    { ranges, bounds, designs, capped }: MaximalDesigns,
    model: ModelName,
  ): Promise<Partial<MaximalSet>> {
    const lengthRanges = ranges.map(reported);
    if (!designs) return { lengthRanges, lengthBounds: bounds?.map(reported) ?? null };
    const listed = await inTurn(designs.slice(0, MOST_LISTED), (x) => assess(model, x));
    return {
      lengthRanges,
      designs: listed,
      count: designs.length,
      ...(capped && { capped }),
    };
  }

  const designs = beam.designs.map(({ name, lengths, picks }) => ({
    name,
    design: lengths.concat(picks),
  }));
  return {
    kind,
    problem,
    layout,
    mechanicsOf,
    limitStates,
    lengthProblemOf,
    options,
    optimiser,
    beam,
    designs,
    conventional: memoAsync(async () =>
      (await beamProblem(usual(), cancellation)).optimiser('interval'),
    ),
    utilisations,
    ranges: (x, under) => rangeFinder(mechanicsOf(x), x.slice(0, n), { ...under, cancellation }),
    describe,
    describeSet,
    assess,
    designOf: ({ lengths }) => described.get(lengths!)!,
  };
}
