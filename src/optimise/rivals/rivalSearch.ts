// The search for a rival, where no exact maximality test is known. Finding none proves nothing.
import { evened, type Design } from '../../decision/core/design.js';
import {
  isLarge,
  type ContinuousProblem,
  type Rival,
  type RivalQuery,
} from '../../decision/core/problem.js';
import type { Preference } from '../../decision/models/model.js';
import { checkpoint } from '../../numeric/cancellation.js';
import { bestBy } from '../../numeric/vector.js';
import type { Verdict } from '../optimiser.js';

export interface RivalSearch extends RivalQuery {
  design: Design;
  prefer: Preference;
  tolerance: number;
}

type Found = Omit<Verdict, 'exact'>;

/** A proof is not tried for a rival that promises less than this many times what is proved already. */
const WORTH_PROVING = 2;
/** The most proofs after one search, and the most searches. */
const [MOST_PROOFS, MOST_ROUNDS] = [4, 4];

/** Designs that seem to dominate, by their rough preference.  */
async function* leadsOf(problem: ContinuousProblem, search: RivalSearch): AsyncGenerator<Rival> {
  const { design, prefer, candidates, tolerance } = search;
  const { space } = problem;
  async function* trials(): AsyncGenerator<Design> {
    yield* candidates;
    if (space.likes.length < design.length) yield evened(space, design);
    yield* problem.likelyRivals(design, search);
  }
  for await (const z of trials()) {
    await checkpoint(problem.cancellation);
    const margin = prefer.estimate(z, 'rough', tolerance);
    if (margin > tolerance) yield { design: z, margin };
  }
}

async function firstRival(problem: ContinuousProblem, search: RivalSearch): Promise<Found> {
  const { prefer, tolerance } = search;
  for await (const { design } of leadsOf(problem, search)) {
    const margin = prefer.estimate(design, 'fine', tolerance);
    if (margin > tolerance) return { rival: { design, margin } };
  }
  return {};
}

/** The strongest lead has no slack to spare for its proof, so the latest, which have more, are tried after it. */
async function provedLead(
  { prefer, tolerance, candidates }: RivalSearch,
  leads: Rival[],
  count: number,
): Promise<Rival | undefined> {
  const strongest = bestBy(leads, ({ margin }) => margin);
  const maximin = leads.filter(({ design }) => design === candidates[0]);
  let rival: Rival | undefined;
  for (const lead of new Set([...maximin, ...[strongest, ...leads.toReversed()].slice(0, count)])) {
    if (rival && lead !== strongest && lead.margin <= WORTH_PROVING * rival.margin) continue;
    const floor = rival?.margin ?? tolerance;
    const margin = await prefer.proved(lead.design, floor);
    if (margin > floor) rival = { design: lead.design, margin };
  }
  return rival;
}

async function strongestRival(problem: ContinuousProblem, search: RivalSearch): Promise<Found> {
  const { prefer, tolerance } = search;
  const [proofs, rounds] = isLarge(problem) ? [1, 1] : [MOST_PROOFS, MOST_ROUNDS];
  for (let round = 0; round < rounds; round++) {
    const leads: Rival[] = [];
    for await (const lead of leadsOf(problem, search)) leads.push(lead);
    if (leads.length === 0) break;
    const rival = await provedLead(search, leads, proofs);
    if (rival) return { rival };
    // A proof can come upon a point that the local searches missed. They start from it now (`counterexamplesOf`),
    // so if it shows the lead up, the search is made again.
    const { design, margin: rough } = bestBy(leads, ({ margin }) => margin);
    const margin = prefer.estimate(design, 'fine', tolerance);
    if (margin > Math.max(tolerance, rough / WORTH_PROVING))
      return { likelyRival: { design, margin } };
  }
  return {};
}

export const searchRival = (problem: ContinuousProblem, search: RivalSearch): Promise<Found> =>
  (search.aim === 'strongest' ? strongestRival : firstRival)(problem, search);
