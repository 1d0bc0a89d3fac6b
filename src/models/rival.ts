// The search for a rival, where no exact maximality test is known. Finding none proves nothing.
import type { ContinuousProblem, Rival } from '../decision/problem.js';
import { evened, randomDesign, type Design } from '../decision/space.js';
import { seeded } from '../numeric/random.js';
import { blend } from '../numeric/vector.js';
import { rest } from '../numeric/watch.js';

/**
 * A rival's preference over one design. A rough value steers the search, and only a fine one is
 * reported. Once the value is known to be at most `floor`, any number that is too will do.
 */
export type Preference = (z: Design, precision: { fine: boolean; floor: number }) => number;

export interface RivalSearch {
  design: Design;
  prefer: Preference;
  /** Good designs to try, and to head for. The maximin design comes first. */
  candidates: Design[];
  tolerance: number;
  strongest: boolean;
}

const WANDERS = 40;

export async function searchRival(
  problem: ContinuousProblem,
  search: RivalSearch,
): Promise<Rival | undefined> {
  const { design, prefer, candidates, tolerance, strongest } = search;
  let lead: Rival = { design, margin: 0 };
  let proved: Rival | undefined;
  let tried = 0;

  async function attempt(z: Design): Promise<boolean> {
    if (proved && !strongest) return false;
    await rest(problem.watch);
    const margin = prefer(z, { fine: false, floor: lead.margin });
    if (margin <= lead.margin) return false;
    lead = { design: z, margin };
    // A proof is slow, so after one fails the next waits for a much better lead.
    if (z === candidates[0] || (!strongest && margin > 2 * tried)) prove();
    return true;
  }
  function prove(): void {
    if (lead.margin <= Math.max(tolerance, tried)) return;
    tried = lead.margin;
    const floor = proved?.margin ?? tolerance;
    const margin = prefer(lead.design, { fine: true, floor });
    if (margin > floor) proved = { design: lead.design, margin };
  }

  const even = evened(problem.space, design);
  for (const z of [...candidates, even]) await attempt(z);
  if (strongest || !proved) for (const z of await problem.likelyRivals(design)) await attempt(z);
  // A rival close by fails at much the same moduli, so it has little to lose.
  for (const share of [0.5, 0.15, 0.04]) {
    for (const z of candidates) await attempt(blend(even, z, share));
  }
  const random = seeded(1);
  for (let i = 0; i < WANDERS; i++) {
    const towards =
      i % 4 === 0
        ? candidates[Math.floor(random() * candidates.length)]
        : randomDesign(problem.space, random, 3);
    const share = 0.2 * random() ** 2;
    while (await attempt(blend(lead.design, towards, share))) if (++i >= WANDERS) break;
  }
  if (strongest || !proved) prove();
  return proved;
}
