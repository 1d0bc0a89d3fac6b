// A slow search for rivals and a check of proved ones, both by differential evolution. Neither uses a gradient
// in the design, a linear program in it, or any of the product's rivals.
import { randomDesign } from '../../src/decision/core/design.js';
import { preferenceOf, nestedChances } from '../../src/decision/core/gain.js';
import {
  alphaCut,
  possibilityOfFailure,
  possibilityOfHolding,
} from '../../src/decision/core/levels.js';
import { excessWhereHolds } from '../../src/decision/core/separation.js';
import { proveHoldsWhereHolds } from '../../src/decision/proof/separationProof.js';
import { project } from '../../src/numeric/project.js';
import { seeded } from '../../src/numeric/random.js';
import { blend, clamp } from '../../src/numeric/vector.js';
import { dominanceTolerance } from '../../src/optimise/optimiser.js';
import { anyBeam, tightened } from './beams.js';
import { between, limitedBeam, pick, reference, times } from './cases.js';
import { evolve } from './evolution.js';
import { sampledPoint, utilisationsAt } from './mechanics.js';

/** Three reference beams, then by turns a determinate one and two with a stress limit too, on one to three spans. */
export async function rivalBeam(index) {
  if (index < 3) return reference(['simple-span', 'overhang', 'cantilever'][index]);
  const random = seeded(1000 + index);
  const count = 4 + Math.floor(3 * random());
  if (index % 3 === 0) return limitedBeam(random, { count });
  const options = { count, cases: random() < 0.75, strengths: random() < 0.25 };
  const scenario = anyBeam(random, { ...options, spans: pick(random, [1, 2, 2, 3]) });
  const even = times(count, () => parseFloat(scenario.length) / count);
  return tightened(scenario, even, between(random, 1, 1.3), random() < 0.15);
}

/** The first member with a score above zero, if any is found. `score` may stop once it is down to its second argument. */
function firstPositive(random, members, generations, repair, score) {
  const { best, top } = evolve(random, members, { generations, repair, score, enough: 0 });
  return top > 0 ? best : undefined;
}

/** So many times the work of a verdict's proof. */
const LONG_PROOF = 20;

/**
 * A design that seems to dominate x, with its preference. A member is a design and its α. Its β is the highest
 * at which it would still dominate, and its score is the utilisation that it has to spare at those two levels.
 */
export async function slowRival({ problem, optimiser }, x, { runs = 4, generations = 70 } = {}) {
  const { space, penalty } = problem;
  const own = problem.limitsOf(x);
  const p = possibilityOfHolding(problem, own);
  const tolerance = dominanceTolerance(problem);
  const prefer = optimiser('possibility').model.preference(x);
  const stakeX = problem.gain(x) - penalty;
  const random = seeded(11);
  const repair = (member) => [
    ...project(member.slice(0, -1), space, space.total),
    clamp(member.at(-1), 0, 1),
  ];
  function score(member, floor) {
    const [z, alpha] = [member.slice(0, -1), member.at(-1)];
    const stakeZ = problem.gain(z) - penalty;
    const spare = preferenceOf(stakeZ, stakeX, nestedChances(p, alpha, 0)) - 1.01 * tolerance;
    // A design that gains too little is drawn towards those that gain enough.
    const lack = Math.min(0, (1e-3 * spare) / tolerance);
    if (lack <= floor) return lack;
    const rival = problem.limitsOf(z);
    const safe = Math.min(lack || 1, 1e-9 - rival.worst(alphaCut(problem, alpha)));
    const beta = Math.max(0, spare) / Math.min(stakeX, stakeZ);
    if (safe <= floor || beta >= Math.min(alpha, p)) return safe;
    return Math.min(safe, 1e-9 - excessWhereHolds(rival, own, alphaCut(problem, beta)));
  }
  const level = Math.min(p, possibilityOfFailure(problem, own));
  for (let run = 0; run < runs; run++) {
    const reach = [0.15, 1, 0.5, 1][run % 4];
    const members = times(4 * x.length + 4, (i) =>
      repair([
        ...blend(x, randomDesign(space, random, 1 + (i % 3)), reach),
        level + reach * (random() - level),
      ]),
    );
    const design = firstPositive(random, members, generations, repair, score)?.slice(0, -1);
    // An attempt at a proof can bring to light a point that the search of the box had missed.
    if (design && (await prefer.proved(design, tolerance)) <= tolerance)
      await proveHoldsWhereHolds(problem.limitsOf(design), own, problem.whole, {
        ...problem,
        effort: LONG_PROOF,
      });
    const margin = design ? prefer.estimate(design, 'fine') : 0;
    if (margin > tolerance) return { design, margin };
  }
  return undefined;
}

/** Beyond the agreement of the two solvers. */
const CLEARLY = 1e-6;

/**
 * What the stiffness method finds against a rival's proved margin, if anything: a point where x holds, where the
 * rival fails, or both, at a level so high that the margin would be less.
 */
export function contradiction({ beam, problem }, x, { design: z, margin }, generations = 12) {
  const [stakeZ, stakeX] = [z, x].map((one) => problem.gain(one) - problem.penalty);
  const p = possibilityOfHolding(problem, problem.limitsOf(x));
  const alpha = possibilityOfFailure(problem, problem.limitsOf(z));
  const excess = (design, point) => Math.max(...utilisationsAt(beam, design, point)) - 1;
  const given = (levels) =>
    preferenceOf(stakeZ, stakeX, nestedChances(levels.p, levels.alpha, levels.beta));
  const events = {
    p: (point) => -excess(x, point),
    alpha: (point) => excess(z, point),
    beta: (point) => Math.min(events.p(point), events.alpha(point)),
  };
  const random = seeded(12);
  return Object.keys(events).find((name) => {
    // The highest that this level can be, with the other two at their least.
    let [low, high] = [0, name === 'beta' ? Math.min(p, alpha) : 1];
    const allows = (level) =>
      given({ p, alpha, beta: 0, [name]: level }) >= margin - 1e-12 * stakeX;
    if (allows(high)) return false;
    for (let step = 0; step < 40; step++)
      [low, high] = allows((low + high) / 2) ? [(low + high) / 2, high] : [low, (low + high) / 2];
    const box = alphaCut(problem, high);
    const repair = (point) => point.map((value, k) => clamp(value, box.lo[k], box.hi[k]));
    const members = [box.lo, box.hi, ...times(22, () => sampledPoint(random, box))];
    return firstPositive(
      random,
      members,
      generations,
      repair,
      (point) => events[name](point) - CLEARLY,
    );
  });
}
