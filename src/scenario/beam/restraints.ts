// What holds a beam sideways between its supports, and where on its section the loads act.
import type { Member, Restraint } from '../../fem/member.js';
import { AGREEMENT } from '../../numeric/tolerances.js';
import { indices } from '../../numeric/vector.js';
import { valueOf } from '../../units/quantity.js';
import type { Path } from '../error.js';
import type { RestraintEntry } from '../format.js';
import { LIMITS } from '../limits.js';
import type { Context } from './context.js';

/** A stretch holds the slopes too, as a clamp does. One under both this length and this share is only a brace's width. */
const SHORT_STRETCH = { length: 0.3, share: 0.1 };

/** The ends of each point or stretch that one entry stands for. */
function extentsOf(context: Context, entry: RestraintEntry, path: Path): [number, number][] {
  const { length, findings, place, show } = context;
  const fault = (key: keyof RestraintEntry, message: string): [] => {
    findings.fault([...path, key], message);
    return [];
  };
  if (entry.at !== undefined) {
    const extra = (['from', 'to', 'every'] as const).find((key) => entry[key] !== undefined);
    if (extra)
      return fault(
        extra,
        `"at" gives one point, which has no "${extra}". Remove one of them: a stretch, or a row of points, starts at "from".`,
      );
    const at = place(entry.at, [...path, 'at']);
    return [[at, at]];
  }
  const from = entry.from === undefined ? 0 : place(entry.from, [...path, 'from']);
  const to = entry.to === undefined ? length : place(entry.to, [...path, 'to']);
  if (from >= to)
    return fault(
      entry.to === undefined ? 'from' : 'to',
      `This runs from ${show(from)} to ${show(to)}. Give an end beyond its start, or "at" for one point.`,
    );
  if (entry.every === undefined) {
    if (entry.clamped)
      return fault('clamped', 'Only a point can be clamped. Remove this, or give "at" or "every".');
    const short = Math.min(SHORT_STRETCH.length, SHORT_STRETCH.share * length);
    if (!(to - from < (1 - AGREEMENT) * short)) return [[from, to]];
    const middle = (from + to) / 2;
    findings.warn(
      path,
      `So short a stretch cannot stop the beam turning sideways, so it is taken as one brace at ${show(middle)}. Give it as "at", with "clamped" if it does stop that.`,
    );
    return [[middle, middle]];
  }

  const every = valueOf(entry.every, 'length');
  const count = 1 + Math.floor(((1 + AGREEMENT) * (to - from)) / every);
  if (count > LIMITS.restraints)
    return fault(
      'every',
      `One every ${entry.every} makes ${count} restraints, and the limit is ${LIMITS.restraints}. Remove "every" to hold the whole stretch, or space them wider.`,
    );
  if (count === 1)
    findings.warn(
      [...path, 'every'],
      `${entry.every} is longer than the stretch, so this holds the beam at ${show(from)} only. Check its unit.`,
    );
  return indices(count || 0).map((i) => {
    const at = from + i * every;
    return to - at <= AGREEMENT * (to - from) ? [to, to] : [at, at];
  });
}

export function toRestraints(
  context: Context,
  kind: Member['kind'],
): Pick<Member, 'restraints' | 'loadHeight'> {
  const { scenario, findings } = context;
  const { restraints: entries = [], loadHeight } = scenario;
  if (kind === 'bar') {
    if (entries.length > 0)
      findings.warn(
        ['restraints'],
        'Axial loads make this a bar, whose buckling is not checked, so its restraints are ignored. Remove them.',
      );
    return {};
  }
  const restraints = entries.flatMap((entry, i) =>
    extentsOf(context, entry, ['restraints', i]).map(([from, to]): Restraint => ({
      from,
      to,
      edge: entry.edge ?? 'both',
      clamped: entry.clamped ?? false,
    })),
  );
  if (restraints.length > LIMITS.restraints)
    findings.fault(
      ['restraints'],
      `There are ${restraints.length} restraints, counting each point of "every", and the limit is ${LIMITS.restraints}. Give close ones as a stretch, with "from" and "to".`,
    );
  return { ...(restraints.length > 0 && { restraints }), ...(loadHeight && { loadHeight }) };
}
