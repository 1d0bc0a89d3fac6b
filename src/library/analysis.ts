// A problem opened for questions. It keeps what it has worked out, so that later questions are quick.
import { barProblem } from '../beam/bar.js';
import type { Beam } from '../beam/beam.js';
import { bendingProblem } from '../beam/bending.js';
import { respond } from '../beam/finiteElements.js';
import { governingModuli } from '../beam/governing.js';
import { mesher } from '../beam/mesh.js';
import { expectedGain } from '../decision/gain.js';
import type { ContinuousProblem, Problem } from '../decision/problem.js';
import type { Design } from '../decision/space.js';
import { linearProblem } from '../linear/problem.js';
import type { Program } from '../linear/program.js';
import { programSystem } from '../linear/programSystem.js';
import { judgesOf } from '../models/judges.js';
import type { Chances, Judge, ModelName } from '../models/model.js';
import type { Range } from '../numeric/vector.js';
import type { Watch } from '../numeric/watch.js';
import type { Assessment, Choice, MaximalSet } from './types.js';

export interface Analysis {
  problem: ContinuousProblem;
  judge(model: ModelName): Judge;
  choice(x: Design): Choice;
  ranges(ranges: Range[]): Partial<MaximalSet>;
  assess(model: ModelName, x: Design): Assessment;
}

export function appraisal(
  problem: Problem,
  x: Design,
  { lower, upper, error }: Chances,
): Assessment {
  const gain = problem.gain(x);
  const appraised: Assessment = {
    gain,
    lowerGain: expectedGain(gain, problem.penalty, lower),
    upperGain: expectedGain(gain, problem.penalty, upper),
    lowerProbability: lower,
    upperProbability: upper,
  };
  if (error !== undefined) appraised.probabilityError = error;
  return appraised;
}

async function beamAnalysis(beam: Beam, watch: Watch): Promise<Analysis> {
  const problem =
    beam.response === 'elongation' ? await barProblem(beam, watch) : bendingProblem(beam, watch);
  const judge = judgesOf(problem, beam.contamination);
  const mesh = mesher(beam);
  return {
    problem,
    judge,
    choice: (x) => ({ lengths: x.slice() }),
    ranges: (lengthRanges) => ({ lengthRanges }),
    assess(model, x) {
      const chances = judge(model).chances(x);
      const peak = (moduli: number[]): number =>
        Math.abs(respond(beam, x, moduli, mesh).peak.value);
      const { best, worst } = governingModuli(beam, x);
      const range: Range = [peak(best), peak(worst)];
      // The search and the finite elements share only the mesh, so this is a check on both. A bent
      // design is checked on the cut where it is said to hold, even if that is not the whole box.
      const onCut = model === 'possibility' && !problem.exact && chances.lower > 0;
      const assured =
        chances.lower === 1
          ? range[1]
          : onCut
            ? peak(governingModuli(beam, x, 1 - chances.lower).worst)
            : 0;
      if (assured > beam.limit * (1 + 1e-6)) {
        throw new Error('The finite-element check disagrees with the search about a design.');
      }
      return {
        lengths: x.slice(),
        ...appraisal(problem, x, chances),
        response: { [beam.response]: range },
      };
    },
  };
}

async function programAnalysis(program: Program, watch: Watch): Promise<Analysis> {
  const problem = await linearProblem(programSystem(program), watch);
  const judge = judgesOf(problem);
  const byName = <T>(values: T[]): Record<string, T> =>
    Object.fromEntries(program.variables.map(({ name }, i) => [name, values[i]]));
  return {
    problem,
    judge,
    choice: (x) => ({ values: byName(x) }),
    ranges: (ranges) => ({ valueRanges: byName(ranges) }),
    assess: (model, x) => ({
      values: byName(x),
      ...appraisal(problem, x, judge(model).chances(x)),
    }),
  };
}

export function analyse(spec: Beam | Program, watch: Watch): Promise<Analysis> {
  return spec.problem === 'beam' ? beamAnalysis(spec, watch) : programAnalysis(spec, watch);
}
