// The verdict on a design, as it is reported.
import type { Design } from '../decision/core/design.js';
import type { Rival } from '../decision/core/problem.js';
import type { ModelName } from '../decision/models/model.js';
import { dominanceTolerance, type Optimiser, type Verdict } from '../optimise/optimiser.js';
import { bracketed, listVerdict, type Bracketed } from '../optimise/rivals/listVerdict.js';
import type { Analysis } from './analysis.js';
import type { CheckedDesign } from './types.js';

/** With no safe design, every design is maximal. */
export async function verdictOn(optimiser: Optimiser, x: Design): Promise<Verdict> {
  const { design, proved } = await optimiser.optimum('maximin');
  return design ? optimiser.verdict(x, true) : { exact: proved };
}

/** A design that a search took for maximal must also stand against the others that are reported with it. */
export async function againstOthers(
  { problem }: Analysis,
  { model }: Optimiser,
  { design, verdict }: { design: Design; verdict: Verdict },
  others: readonly Design[],
): Promise<Verdict> {
  if (verdict.rival || verdict.exact) return verdict;
  const { lower } = await bracketed(problem, model, design);
  const list: Bracketed[] = [];
  for (const z of others)
    if (z !== design && problem.gain(z) > lower) list.push(await bracketed(problem, model, z));
  const tolerance = dominanceTolerance(problem);
  const judged = await listVerdict(problem, model, design, list, { tolerance, strongest: true });
  return judged.rival ? judged : verdict;
}

export async function checkedDesign(
  { assess, describe }: Analysis,
  model: ModelName,
  { name, design }: { name: string; design: Design },
  { rival, likelyRival, exact }: Verdict,
): Promise<CheckedDesign> {
  const described = ({ design: z, margin }: Rival): CheckedDesign['rival'] => ({
    ...describe(z),
    margin,
  });
  return {
    name,
    ...(await assess(model, design)),
    maximal: !rival,
    exact,
    ...(rival && { rival: described(rival) }),
    ...(likelyRival && { likelyRival: described(likelyRival) }),
  };
}
