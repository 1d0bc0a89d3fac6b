import type { Preference } from '../../decision/models/model.js';
import type { Problem, Rival } from '../../decision/core/problem.js';
import { checkpoint } from '../../numeric/cancellation.js';
import type { Verdict } from '../optimiser.js';

/** So many rivals whose proof fails are tried before the rest are given up. */
const MOST_FAILURES = 3;

/**
 * The strongest of some given rivals that is proved to dominate, or the first. They come in falling order
 * of `margin`, which is the most that their preference can be.
 */
export async function strongestRival(
  { cancellation }: Problem,
  prefer: Preference,
  rivals: readonly Rival[],
  { tolerance, strongest }: { tolerance: number; strongest: boolean },
): Promise<Omit<Verdict, 'exact'>> {
  let rival: Rival | undefined;
  let likelyRival: Rival | undefined;
  let failures = 0;
  for (const { design, margin: most } of rivals) {
    const floor = rival?.margin ?? tolerance;
    if (most <= floor || (rival && !strongest) || failures === MOST_FAILURES) break;
    await checkpoint(cancellation);
    const estimate = prefer(design, 'fine', floor);
    if (estimate <= floor) continue;
    const margin = prefer(design, 'proved', floor);
    if (margin > floor) rival = { design, margin };
    else [likelyRival, failures] = [likelyRival ?? { design, margin: estimate }, failures + 1];
  }
  return rival ? { rival } : { likelyRival };
}
