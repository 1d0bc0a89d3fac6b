// The search for a rival, where no exact maximality test is known. Finding none proves nothing.
import { evened, randomDesign, type Design } from '../../decision/core/design.js';
import type { Preference } from '../../decision/models/model.js';
import {
  isLarge,
  type ContinuousProblem,
  type Rival,
  type RivalEffort,
} from '../../decision/core/problem.js';
import { checkpoint } from '../../numeric/cancellation.js';
import { seeded } from '../../numeric/random.js';
import { blend } from '../../numeric/vector.js';
import type { Verdict } from '../optimiser.js';

export interface RivalSearch {
  design: Design;
  prefer: Preference;
  /** Good designs to try, and to head for. The maximin design comes first. */
  candidates: Design[];
  tolerance: number;
  /** Whether to take the long search, which the strongest rival always gets. */
  thorough?: boolean;
  /** Whether to go on after the first rival, and to prove the one that is given. */
  strongest: boolean;
}

const RANDOM_MOVES = 40;
/** A rival close by fails at much the same numbers, so it has little to lose. These shares of the way to each candidate are tried. */
const STEPS = [0.5, 0.15, 0.04];
/** A rival that is proved to this share of the best rough preference is left as the answer. */
const STRONG_ENOUGH = 0.5;

/** A search whose best rival a proof has refuted is made again, knowing that, up to so many times in all. */
const MOST_ROUNDS = 6;

type Found = Omit<Verdict, 'exact'>;

export async function searchRival(problem: ContinuousProblem, search: RivalSearch): Promise<Found> {
  for (let round = isLarge(problem) ? MOST_ROUNDS : 1; ; round++) {
    const found = await searchOnce(problem, search);
    if (found || round === MOST_ROUNDS) return found ?? {};
  }
}

/** Undefined if the best rival that it found was overrated, and no other is proved. */
async function searchOnce(
  problem: ContinuousProblem,
  search: RivalSearch,
): Promise<Found | undefined> {
  const { design, prefer, candidates, tolerance, strongest } = search;
  const thorough = strongest || search.thorough || problem.linear !== undefined;
  /** Each stronger than the last, by its rough preference. */
  const leads: Rival[] = [{ design, margin: 0 }];
  const lead = (): Rival => leads[leads.length - 1];
  let rival: Rival | undefined;
  const done = (): boolean => rival !== undefined && !strongest;

  const confirmed = new Set<Design>();
  async function confirm(z: Design): Promise<void> {
    if (confirmed.has(z)) return;
    confirmed.add(z);
    await checkpoint(problem.cancellation);
    const floor = rival?.margin ?? tolerance;
    const margin = strongest ? await prefer.proved(z, floor) : prefer.estimate(z, 'fine', floor);
    if (margin > floor) rival = { design: z, margin };
  }
  let doubted = 0;
  async function attempt(z: Design): Promise<boolean> {
    if (done()) return false;
    await checkpoint(problem.cancellation);
    // A thorough search climbs from leads that do not yet dominate.
    const floor = Math.max(lead().margin, thorough ? 0 : tolerance);
    const margin = prefer.estimate(z, 'rough', floor);
    if (margin <= floor) return false;
    leads.push({ design: z, margin });
    // Confirming is slow, so after it fails the next time waits for a much better lead.
    if (margin > tolerance && (z === candidates[0] || (!strongest && margin > 2 * doubted))) {
      doubted = margin;
      await confirm(z);
    }
    return true;
  }

  const even = evened(problem.space, design);
  for (const z of candidates) await attempt(z);
  if (problem.space.likes.length < design.length) await attempt(even);
  const effort: RivalEffort = { starts: candidates, aim: thorough ? 'thorough' : 'quick' };
  if (!done()) {
    for await (const z of problem.dualCandidates(design, effort)) {
      await attempt(z);
      if (done()) break;
    }
  }
  if (thorough && !done() && !isLarge(problem)) {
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

  await confirm(lead().design);
  if (!strongest) return { rival };
  const fine = (): number => prefer.estimate(lead().design, 'fine', tolerance);
  const overrated = (): boolean => fine() <= Math.max(tolerance, STRONG_ENOUGH * lead().margin);
  const enough = (): boolean => (rival?.margin ?? 0) >= STRONG_ENOUGH * lead().margin;
  // The strongest rival has no slack to spare for its proof, so one that gains less may do better.
  if (!enough() && !problem.linear && !isLarge(problem)) {
    const backedOff = problem.dualCandidates(design, { starts: [lead().design], aim: 'provable' });
    for await (const z of backedOff) {
      await confirm(z);
      if (rival) break;
    }
  }
  for (const { design: z, margin } of isLarge(problem) ? [] : leads.slice(-3, -1).reverse())
    if (STRONG_ENOUGH * margin > (rival?.margin ?? 0) && margin > tolerance) await confirm(z);
  if (rival) return { rival };
  return overrated() ? undefined : { likelyRival: { design: lead().design, margin: fine() } };
}
