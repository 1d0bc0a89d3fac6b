// Designs beyond the record that no curve from it leads to. Each segment has its own numbers, so a design
// that relies on another segment holds at other points, and has no rivals but those near it. Such a design is
// a local optimum at a point where that segment is good and the others are poor.
import { randomDesign, without, type Design, type Space } from '../../decision/core/design.js';
import { project } from '../../numeric/project.js';
import { blend, clamp, indices } from '../../numeric/vector.js';
import { pointBox } from '../../uncertainty/box.js';
import type { RangeEnd } from './rangeEnds.js';
import { anyOf, type CurveSource } from './rangeCurves.js';
import { relabelled } from './relabel.js';

/** So many severities are tried on one path. */
const HALVINGS = 5;
/** The chance that a start lacks any one part. */
const ABSENT = 0.25;
/** The chance that it is a maximal design whose parts other segments play. */
const RELABELLED = 0.4;

/** A random path through the interval box, from its mildest corner at −1 to its most severe at 2. */
function severityPath(
  { problem, random }: CurveSource,
  { index, sign }: RangeEnd,
): (severity: number) => number[] {
  const { lo, hi } = problem.whole;
  // The numbers of a segment that is to be long grow severe last, and those of the others mostly first.
  const leads = problem.owners!.map((owners) => {
    if (owners.length === 0) return 2 * random() - 1;
    return sign * (owners.includes(index!) ? -(random() ** 0.2) : 1 - 2 * random() ** 2);
  });
  return (severity) => lo.map((low, k) => low + clamp(severity + leads[k], 0, 1) * (hi[k] - low));
}

/** The designs that reach at least so far. */
function reaching(space: Space, { index, sign }: RangeEnd, reach: number): Space {
  if (sign < 0)
    return { ...space, upper: space.upper.with(index!, Math.max(space.lower[index!], -reach)) };
  const mayVanish = space.mayVanish?.filter((i) => i !== index);
  return { ...space, lower: space.lower.with(index!, reach), mayVanish };
}

function startIn({ found, random, problem }: CurveSource, far: Space, index: number): Design {
  const any = randomDesign(problem.space, random, 2);
  const x = project(
    blend(anyOf({ random }, found), any, Math.min(1, 2 * random())),
    far,
    far.total!,
  );
  const absent = indices(x.length).filter(
    (i) => i !== index && far.lower[i] === 0 && random() < ABSENT,
  );
  return (absent.length > 0 && without({ ...far, mayVanish: absent }, x, absent)) || x;
}

/** Local optima beyond the record, which has so much `room`, at severities that close in on a gain of `target`. */
export async function leap(
  source: CurveSource,
  end: RangeEnd,
  { room, target }: { room: number; target: number },
): Promise<Design[]> {
  const { problem, random } = source;
  const least = end.record() + end.resolution();
  const beyond = reaching(problem.space, end, least);
  const far = reaching(problem.space, end, least + random() * (room - end.resolution()));
  const pointAt = severityPath(source, end);
  const designs: Design[] = [];
  const like =
    random() < RELABELLED && relabelled(problem.space, anyOf(source, source.found), end, random);
  let x = like ? project(like, beyond, beyond.total!) : startIn(source, far, end.index!);
  let [mild, severe, severity] = [-1, 2, random()];
  for (let count = 0; count < HALVINGS; count++, severity = (mild + severe) / 2) {
    const best = await problem.localBest!(beyond, pointBox(pointAt(severity)), 'everywhere', x);
    if (best) designs.push((x = best));
    if (best && problem.gain(best) >= target) mild = severity;
    else severe = severity;
  }
  return designs;
}
