// When nothing passes: which checks cannot be met, by how much, and what would do.
import type { Assessment, Check } from '../api/types.js';
import { isWeight } from '../fem/member.js';
import type { Beam } from '../problems/beam/beam.js';
import { kindOf } from '../problems/beam/limits/limit.js';
import { listText } from '../problems/beam/working/names.js';
import type { Display } from '../units/display.js';
import { percentUp } from '../units/format.js';
import { boundText, checkName, utilisationText } from './checks.js';
import { shownStatus } from './words.js';

const MOST_NAMED = 2;
/** Past this utilisation, easing several limits is no advice. */
const FAR_OVER = 2;

/** A check's name within a sentence. A name of the user's own stands in quotes. */
export function checkPhrase(beam: Beam, index: number): string {
  const name = checkName(beam, index);
  const { id, name: own } = beam.limits[index];
  if (id)
    return name
      .toLowerCase()
      .replace('deflection, total', 'total deflection')
      .replace(', variable', ' under variable');
  return own?.trim() ? `“${name}”` : name.toLowerCase();
}

/** The checks that are not proved to pass across the ranges, worst first. */
export function openChecks({ checks }: Pick<Assessment, 'checks'>): (Check & { index: number })[] {
  return checks!
    .map((check, index) => ({ ...check, index }))
    .filter(({ status }) => status !== 'passes')
    .sort((a, b) => b.bound - a.bound);
}

export const fails = ({ checks }: Assessment): boolean =>
  checks!.some((check) => shownStatus(check) === 'fails');

function shortList(parts: string[]): string {
  const rest = parts.length - MOST_NAMED;
  return listText(
    rest > 1 ? [...parts.slice(0, MOST_NAMED), `${rest} more checks do not pass`] : parts,
  );
}

/** "deflection reaches 133% of its limit and shear 104%". A check that only lacks a proof says so. */
export function excessText(beam: Beam, design: Assessment, count?: number): string {
  return shortList(
    openChecks(design)
      .slice(0, count)
      .map(({ index, type, status, utilisation: [, most], bound, reason }, k) => {
        const [name, used] = [checkPhrase(beam, index), utilisationText(most)];
        if (reason) return `${name} does not pass, as ${reason}`;
        if (status === 'notProved')
          return `${name} is not proved (${used} found, at most ${boundText(bound)})`;
        if (type === 'frequency') return `${name} is ${percentUp(1 - 1 / most)} too low`;
        return k === 0 ? `${name} reaches ${used} of its limit` : `${name} ${used}`;
      }),
  );
}

/** What would meet every check: each kind of limit says how it is eased. */
export function cureText(beam: Beam, closest: Assessment, units: Display): string {
  const open = openChecks(closest);
  if (open.length === 0) return '';
  if (open.some(({ reason }) => reason)) return 'Choose a stockier section.';
  const eased = open.map(({ index, bound }) => {
    const limit = kindOf(beam.limits[index]).cure(beam.limits[index], beam, bound, units);
    return open.length > 1 ? `${limit} for ${checkPhrase(beam, index)}` : limit;
  });
  const loads = beam.loads.some(isWeight) ? 'all loads, its own weight too,' : 'all loads';
  const section = beam.choices.some(({ of }) => of === 'section')
    ? 'Allow larger sections'
    : 'Enlarge the section';
  // A frequency goes by the root of the mass.
  const times = Math.max(
    ...open.map(({ type, bound }) => (type === 'frequency' ? bound ** 2 : bound)),
  );
  const lighter = `${loads} ${percentUp(1 - 1 / times)} lower`;
  const few = open.length === 1 || (open.length <= MOST_NAMED && open[0].bound < FAR_OVER);
  const narrow = closest.checks!.every(({ likely }) => likely <= 1) ? ', or narrow the ranges' : '';
  return `${section}${narrow}. It would also pass with ${few ? `${listText(eased)}, or with ` : ''}${lighter}.`;
}
