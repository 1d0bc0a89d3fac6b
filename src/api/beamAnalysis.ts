import type { Design } from '../decision/core/design.js';
import { alphaCut } from '../decision/core/levels.js';
import type { ModelName } from '../decision/models/model.js';
import { stiffnessSolver } from '../fem/stiffness.js';
import type { Cancellation } from '../numeric/cancellation.js';
import { weakMemo } from '../numeric/memo.js';
import { SLACK } from '../numeric/tolerances.js';
import type { MaximalDesigns } from '../optimise/optimiser.js';
import type { Optimisers } from '../optimise/optimisers.js';
import type { Beam, Limit } from '../problems/beam/model/beam.js';
import { DISPLACEMENT } from '../problems/beam/limits/limitTypes.js';
import { isLinearBar } from '../problems/beam/search/linearBar.js';
import { beamProblem, type BeamProblem } from '../problems/beam/problem.js';
import { LARGEST, sizeOf } from '../problems/beam/search/size.js';
import {
  confirmOn,
  utilisationsOf,
  type Utilisation,
  type Utilisations,
} from '../problems/beam/results/utilisation.js';
import { refuse } from '../scenario/error.js';
import { appraisal, type Analysis } from './analysis.js';
import type { Assessment, Check, DesignDescription, MaximalSet } from './types.js';

/** A design is the segments' lengths, followed by the index of an option for each choice. */
export interface BeamAnalysis extends Analysis, BeamProblem {
  beam: Beam;
  designs: NonNullable<Analysis['designs']>;
  utilisations(x: Design): Utilisations;
  /** The design that this analysis described so. */
  designOf(choice: DesignDescription): Design;
}

/** So many maximal designs are listed. */
const MOST_LISTED = 200;

function checkOf({ type, name, always }: Limit, { range, likely, bound, at }: Utilisation): Check {
  const met = (utilisation: number): boolean => utilisation <= 1 + SLACK;
  const status = met(bound)
    ? 'passes'
    : met(range[1])
      ? 'notProved'
      : met(range[0])
        ? 'mayFail'
        : 'fails';
  const check: Check = {
    type,
    utilisation: [range[0], range[1]],
    likely,
    bound,
    at,
    always,
    status,
  };
  if (name !== undefined) check.name = name;
  return check;
}

export async function beamAnalysis(beam: Beam, cancellation: Cancellation): Promise<BeamAnalysis> {
  const opened = await beamProblem(beam, cancellation);
  const { problem, mechanicsOf, layout } = opened;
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
  const utilisations = weakMemo((x: Design) =>
    utilisationsOf(mechanicsOf(x), x.slice(0, n), solve, () => problem.limitsOf(x).limits()),
  );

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

  function assess(model: ModelName, x: Design): Assessment {
    const chances = optimiser(model).chances(x);
    const { checks, response } = utilisations(x);
    if (chances.lower === 1 && checks.some(({ range }) => range[1] > 1 + 10 * SLACK))
      throw new Error('A design that was said to hold fails when checked again.');
    if (
      model === 'possibility' &&
      chances.lower > 0 &&
      chances.lower < 1 &&
      !problem.limitsOf(x).rows
    )
      confirmOn(mechanicsOf(x), x.slice(0, n), alphaCut(problem, 1 - chances.lower), solve);
    const assessment = appraisal(describe(x), problem, x, chances);
    assessment.response = { [DISPLACEMENT[beam.kind]]: [response.range[0], response.range[1]] };
    assessment.checks = checks.map((utilisation, i) => checkOf(beam.limits[i], utilisation));
    return assessment;
  }

  function describeSet(
    { ranges, bounds, designs, capped }: MaximalDesigns,
    model: ModelName,
  ): Partial<MaximalSet> {
    if (!designs) return { lengthRanges: ranges, lengthBounds: bounds ?? null };
    const listed = designs.slice(0, MOST_LISTED).map((x) => assess(model, x));
    return {
      lengthRanges: ranges,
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
    ...opened,
    optimiser,
    beam,
    designs,
    utilisations,
    describe,
    describeSet,
    assess,
    designOf: ({ lengths }) => described.get(lengths!)!,
  };
}
