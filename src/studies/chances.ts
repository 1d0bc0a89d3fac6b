// The working behind a design's chances, as plain data.
import type { BeamAnalysis } from '../api/beamAnalysis.js';
import { alphaCut } from '../decision/core/levels.js';
import type { ModelName } from '../decision/models/model.js';
import { simplestName } from '../decision/models/models.js';
import { reliabilityOf } from '../decision/models/reliability.js';
import { bestBy, groupIndices } from '../numeric/vector.js';
import type { Working } from '../problems/beam/working/working.js';
import { pointBox } from '../uncertainty/box.js';
import { randomBox } from '../uncertainty/randomBox.js';
import type { Comparison, Entry } from './compare.js';

/** One check at one point of the uncertain numbers. */
export interface WorkedCheck {
  check: number;
  working: Working;
}

export type ChanceWorking = { entry: string; model: ModelName } & (
  | {
      /** Each check that may be risked, at its worst on the cut at level α = 1 − the lower probability. */
      by: 'levels';
      level: number;
      checks: WorkedCheck[];
    }
  | {
      /** For each check that can fail: its likeliest way to, and the chance of that way alone. */
      by: 'distributions';
      modes: (WorkedCheck & { chance: number })[];
    }
);

/** So many designs have their chances worked, besides the chosen one. */
const MOST_WORKED = 6;

async function onCut(analysis: BeamAnalysis, entry: Entry, level: number): Promise<WorkedCheck[]> {
  const box = alphaCut(analysis.problem, level);
  const worked: WorkedCheck[] = [];
  for (const [check, limit] of analysis.limitStates(entry.design).entries()) {
    if (limit.always) continue;
    const { worst } = await limit.bound(box, analysis.problem.cancellation);
    worked.push({ check, working: await worst.working() });
  }
  return worked;
}

async function likeliestFailures(
  analysis: BeamAnalysis,
  entry: Entry,
  model: Exclude<ModelName, 'interval' | 'possibility'>,
): Promise<(WorkedCheck & { chance: number })[]> {
  const { problem } = analysis;

  const source = randomBox(problem.coefficients, model === 'contaminated' ? 'probability' : model);
  const reliability = reliabilityOf(problem, source);
  const system = problem.limitsOf(entry.design);
  // One linear limit has no likeliest point to speak of: its chance is that of a sum.
  if (system.rows) return [];
  const modes = reliability
    .designPoints(system, 'lower')
    .map(({ mode, row }) => ({ mode, chance: 1 - reliability.rowChance(row, 'lower', false) }));
  const likeliest = groupIndices(modes, ({ mode }) => mode.limit).map(
    (group) => modes[bestBy(group, (m) => modes[m].chance)],
  );
  const worked = [];
  for (const { mode, chance } of likeliest) {
    const limit = analysis.limitStates(entry.design)[mode.limit];
    const working = await limit.follow(mode, pointBox(mode.point))!.working();
    worked.push({ check: mode.limit, working, chance });
  }
  return worked;
}

/** A chance needs working unless the checks across the ranges already settle it. */
export async function chanceWorkings(
  analysis: BeamAnalysis,
  { entries, models }: Comparison,
  chosen: Entry,
): Promise<ChanceWorking[]> {
  const workings: ChanceWorking[] = [];
  const distinct = groupIndices(entries, ({ design }) => design.join()).map(([i]) => entries[i]);
  const isChosen = ({ design }: Entry): boolean => design.join() === chosen.design.join();
  for (const entry of distinct.filter((one, i) => i < MOST_WORKED || isChosen(one))) {
    for (const model of models) {
      const { lowerProbability: lower, upperProbability: upper, checks } = entry.under[model]!;
      const breaks = checks!.some(({ always, status }) => always && status !== 'passes');
      const reading = simplestName(analysis.problem, model);
      if (reading === 'interval' || lower === 1 || upper === 0 || breaks) continue;
      const which = { entry: entry.id, model };
      if (reading === 'possibility') {
        const level = 1 - lower;
        workings.push({
          ...which,
          by: 'levels',
          level,
          checks: await onCut(analysis, entry, level),
        });
      } else {
        const modes = await likeliestFailures(analysis, entry, reading);
        workings.push({ ...which, by: 'distributions', modes });
      }
    }
  }
  return workings;
}
