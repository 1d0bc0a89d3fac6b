// The search for a rival, where no exact maximality test is known. Finding none proves nothing.
import { evened, randomDesign, type Design } from '../decision/design.js';
import type { Preference } from '../decision/models/model.js';
import type { ContinuousProblem, Rival } from '../decision/problem.js';
import { checkpoint } from '../numeric/cancellation.js';
import { seeded } from '../numeric/random.js';
import { blend } from '../numeric/vector.js';
import type { Verdict } from './optimiser.js';

export interface RivalSearch {
  design: Design;
  prefer: Preference;
  /** Good designs to try, and to head for. The maximin design comes first. */
  candidates: Design[];
  tolerance: number;
  strongest: boolean;
}

const RANDOM_MOVES = 40;
/** A rival close by fails at much the same numbers, so it has little to lose. These shares of the way to each candidate are tried. */
const STEPS = [0.5, 0.15, 0.04];
/** By how much a rival is made the safer: a hair for the search, and more each time that its proof fails. */
const MARGINS = [1e-4, 2e-3, 1e-2];
/** So many of the best rivals found are given to the proof. */
const MOST_PROOFS = 3;

export async function searchRival(
  problem: ContinuousProblem,
  search: RivalSearch,
): Promise<Omit<Verdict, 'exact'>> {
  const { design, prefer, candidates, tolerance, strongest } = search;
  /** Each stronger than the last, by its rough preference. */
  const leads: Rival[] = [{ design, margin: 0 }];
  const lead = (): Rival => leads[leads.length - 1];
  let rival: Rival | undefined;
  let confirmed = 0;
  const done = (): boolean => rival !== undefined && !strongest;

  function confirm(z: Design): void {
    const floor = rival?.margin ?? tolerance;
    const margin = prefer(z, strongest ? 'proved' : 'fine', floor);
    if (margin > floor) rival = { design: z, margin };
  }
  async function attempt(z: Design): Promise<boolean> {
    if (done()) return false;
    await checkpoint(problem.cancellation);
    const margin = prefer(z, 'rough', lead().margin);
    if (margin <= lead().margin) return false;
    leads.push({ design: z, margin });
    // Confirming is slow, so after it fails the next time waits for a much better lead.
    if (margin > tolerance && (z === candidates[0] || (!strongest && margin > 2 * confirmed))) {
      confirmed = margin;
      confirm(z);
    }
    return true;
  }

  const even = evened(problem.space, design);
  for (const z of candidates) await attempt(z);
  if (problem.space.likes.length < design.length) await attempt(even);
  const thorough = strongest || problem.linear !== undefined;
  const effort = {
    starts: thorough ? candidates : candidates.slice(0, 1),
    shares: thorough ? [0, 0.1, 0.4] : [0],
    margin: MARGINS[0],
  };
  if (!done()) {
    for await (const z of problem.dualCandidates(design, effort)) {
      await attempt(z);
      if (done()) break;
    }
  }
  if (thorough && !done()) {
    for (const share of STEPS) for (const z of candidates) await attempt(blend(even, z, share));
    const random = seeded(1);
    for (let i = 0; i < RANDOM_MOVES; i++) {
      const towards =
        i % 4 === 0
          ? candidates[Math.floor(random() * candidates.length)]
          : randomDesign(problem.space, random, 3);
      const share = 0.2 * random() ** 2;
      while (await attempt(blend(lead().design, towards, share))) if (++i >= RANDOM_MOVES) break;
    }
  }
  if (done() || lead().margin <= tolerance) return { rival };

  for (const { design: z, margin } of leads.slice(strongest ? -MOST_PROOFS : -1).reverse()) {
    await checkpoint(problem.cancellation);
    // One that is proved to half of its rough margin is left as the answer.
    if (
      margin > Math.max(tolerance, confirmed, (z === lead().design ? 1 : 2) * (rival?.margin ?? 0))
    )
      confirm(z);
  }
  for (const margin of strongest && !problem.linear ? MARGINS.slice(1) : []) {
    if (rival) break;
    let last: Design | undefined;
    for await (const z of problem.dualCandidates(design, {
      starts: [lead().design],
      shares: [0],
      margin,
    }))
      if (
        prefer(z, 'rough', tolerance) > tolerance &&
        (!last || problem.gain(z) > problem.gain(last))
      )
        last = z;
    if (last) confirm(last);
  }
  return rival || !strongest ? { rival } : { likelyRival: lead() };
}
