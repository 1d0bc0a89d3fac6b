// A beam as a decision problem. A design is its lengths, followed by an option for each choice.
import { distinctDesigns, gainSpan, type Design } from '../../decision/core/design.js';
import type { ContinuousProblem, Problem } from '../../decision/core/problem.js';
import { seriesSystem, type SeriesSystem } from '../../decision/core/seriesSystem.js';
import type { Layout } from '../../fem/mesh.js';
import type { Cancellation } from '../../numeric/cancellation.js';
import { lazy, memo, memoAsync, weakMemo } from '../../numeric/memo.js';
import { mixedOptimisers } from '../../optimise/discrete/mixed.js';
import type { Branch, MixedProblem } from '../../optimise/discrete/mixedProblem.js';
import { discreteOptimisers } from '../../optimise/discrete/optimisers.js';
import type { DiscreteProblem, Listing } from '../../optimise/discrete/problem.js';
import { productProblem } from '../../optimise/discrete/productProblem.js';
import { nonlinearProblem } from '../../optimise/nonlinearProblem.js';
import { continuousOptimisers } from '../../optimise/optimisers.js';
import type { Optimisers } from '../../optimise/underEachModel.js';
import type { Beam } from './beam.js';
import type { BeamLimit } from './limits/kind.js';
import { mechanicsOf, settingOf, type Mechanics } from './mechanics.js';
import { withChoices } from './model/beam.js';
import type { Setting } from './model/prepared.js';
import { gainPerMetre } from './model/segments.js';
import { branchesOf } from './search/branches.js';
import { choiceProduct } from './search/choiceProduct.js';
import { barLimits, barProblem, isLinearBar } from './search/linearBar.js';
import { restored } from './search/restoration.js';
import { effortOf } from './search/size.js';
import { fixedLengths, gainRangeOf, lengthSpace } from './search/space.js';

export interface BeamProblem {
  /** What is open: the lengths, a finite set of designs, or both lengths and choices. */
  kind: 'lengths' | 'finite' | 'mixed';
  problem: Problem;
  optimiser: Optimisers;
  layout: Layout;
  /** The beam with a design's choices made, and the problem that is then left in its lengths. */
  mechanicsOf(x: Design): Mechanics;
  /** A design's limits, which cache their proofs. */
  limitStates(x: Design): BeamLimit[];
  lengthProblemOf(x: Design): Promise<ContinuousProblem>;
  /** One design for each way of making the choices, best gain first; of a long product, those near the answers. */
  options(): Promise<Listing>;
}

/** With its sections and materials settled, only the lengths are open. */
async function lengthProblem(
  mechanics: Mechanics,
  cancellation: Cancellation,
): Promise<ContinuousProblem> {
  const { beam, numbers, whole, limitStates } = mechanics;
  if (isLinearBar(beam)) return barProblem(mechanics, cancellation);
  const { penalty, contamination } = beam;
  const space = lengthSpace(beam);
  return nonlinearProblem(
    {
      space,
      whole,
      limitStates,
      restore: (x, box) => restored(mechanics, space, x, box),
    },
    {
      coefficients: numbers.coefficients,
      penalty,
      contamination,
      cancellation,
      effort: effortOf(beam),
      owners: numbers.labels.map((label) => (label.of === 'load' ? [] : label.segments)),
    },
  );
}

/** What is the same whichever of the lengths and the choices are open. */
function withAnyChoices(
  beam: Beam,
  setting: Setting,
  cancellation: Cancellation,
): Pick<BeamProblem, 'layout' | 'mechanicsOf' | 'limitStates' | 'lengthProblemOf'> & {
  common: Omit<Problem, 'best' | 'finalBest' | 'provedOptimum' | 'gainRange'>;
} {
  const n = beam.segments.length;
  const { numbers, whole, layout } = setting;
  const { penalty, contamination } = beam;
  const variant = weakMemo((x: Design) => mechanicsOf(beam, x.slice(n), setting));
  const gain = weakMemo((x: Design) =>
    withChoices(beam, x.slice(n)).segments.reduce(
      (total, segment, i) => total + x[i] * gainPerMetre(beam, segment),
      0,
    ),
  );
  const limitStates = weakMemo((x: Design) => variant(x).limitStates(x.slice(0, n)));
  const limitsOf = weakMemo((x: Design): SeriesSystem =>
    isLinearBar(variant(x).beam)
      ? barLimits(variant(x), x)
      : seriesSystem(limitStates(x), { whole, cancellation }),
  );
  return {
    layout,
    mechanicsOf: variant,
    limitStates,
    lengthProblemOf: (x) => lengthProblem(variant(x), cancellation),
    common: {
      coefficients: numbers.coefficients,
      whole,
      penalty,
      contamination,
      cancellation,
      effort: effortOf(beam),
      gain,
      limitsOf,
    },
  };
}

function finiteProblem(
  beam: Beam,
  setting: Setting,
  lengths: number[],
  cancellation: Cancellation,
): BeamProblem {
  const { common, ...rest } = withAnyChoices(beam, setting, cancellation);
  const problem = productProblem(choiceProduct(beam, setting, lengths), common);
  const optimiser = discreteOptimisers(problem);
  async function options(): Promise<Listing> {
    if (problem.all) return { designs: problem.all, complete: true };
    const interval = optimiser('interval');
    const safest = await interval.maximin();
    const centre = safest ?? (await interval.closest());
    const designs = [
      centre,
      ...problem.neighbours(centre),
      ...(safest ? (await interval.maximalSet()).designs! : []),
    ];
    return { designs: distinctDesigns(designs), complete: false };
  }
  return { kind: 'finite', problem, optimiser, options, ...rest };
}

function mixedProblem(beam: Beam, setting: Setting, cancellation: Cancellation): BeamProblem {
  const n = beam.segments.length;
  const { common, ...rest } = withAnyChoices(beam, setting, cancellation);
  const branchAt = memo((key: string): Branch => {
    const picks = key.split(',').map(Number);
    const mechanics = mechanicsOf(beam, picks, setting);
    return {
      ceiling: gainSpan(lengthSpace(mechanics.beam))[1],
      open: memoAsync(async () => {
        const problem = await lengthProblem(mechanics, cancellation);
        return { problem, optimiser: continuousOptimisers(problem) };
      }),
      lift: weakMemo((x: Design) => x.concat(picks)),
    };
  });
  const branchFor = (picks: number[]): Branch => branchAt(picks.join());
  const atLengths = (lengths: number[]): DiscreteProblem =>
    productProblem(choiceProduct(beam, setting, lengths), common);
  const mixed: MixedProblem = {
    ...common,
    valueCount: n,
    gainRange: lazy(() => gainRangeOf(beam)),
    branches: memoAsync(() => branchesOf({ beam, common, branchFor, atLengths })),
    branchOf: (x) => ({ branch: branchFor(x.slice(n)), design: x.slice(0, n) }),
  };
  async function options(): Promise<Listing> {
    const { list, complete } = await mixed.branches();
    const designs: Design[] = [];
    for (const { open, lift } of list) {
      const { optimiser } = await open();
      const interval = optimiser('interval');
      designs.push(
        lift(
          (await interval.maximin()) ??
            (await optimiser('possibility').maximin()) ??
            (await interval.closest()),
        ),
      );
    }
    return { designs: designs.sort((a, b) => common.gain(b) - common.gain(a)), complete };
  }
  return { kind: 'mixed', ...mixedOptimisers(mixed), options, ...rest };
}

export async function beamProblem(beam: Beam, cancellation: Cancellation): Promise<BeamProblem> {
  const setting = settingOf(beam);
  const lengths = fixedLengths(beam);
  if (lengths) return finiteProblem(beam, setting, lengths, cancellation);
  if (beam.choices.length > 0) return mixedProblem(beam, setting, cancellation);
  const mechanics = mechanicsOf(beam, [], setting);
  const problem = await lengthProblem(mechanics, cancellation);
  return {
    kind: 'lengths',
    problem,
    optimiser: continuousOptimisers(problem),
    layout: setting.layout,
    mechanicsOf: () => mechanics,
    limitStates: weakMemo(mechanics.limitStates),
    lengthProblemOf: async () => problem,
    options: async () => ({ designs: [], complete: true }),
  };
}
