// When nothing passes: which checks cannot be met, by how much, and what would do.
import type { Assessment, Check } from '../api/types.js';
import { baysOf, isWeight } from '../fem/member.js';
import type { Beam, Limit } from '../problems/beam/model/beam.js';
import { formatNumber, type Display } from '../units/display.js';
import { checkName, listText, shownStatus, utilisationText } from './checks.js';
import { capital } from './words.js';

const MOST_NAMED = 2;
/** Past this utilisation, easing several limits is no advice. */
const FAR_OVER = 2;

/** Rounded away from failure, so that typing the figure in does make the design pass. */
function roundedUp(value: number, digits: number): number {
  const place = 10 ** (Math.floor(Math.log10(value)) + 1 - digits);
  return Math.ceil((value / place) * (1 - 1e-10)) * place;
}

const percentText = (share: number): string => `${formatNumber(roundedUp(100 * share, 3))}%`;

/** A check's name, after its type where that alone would not tell it: "Deflection, live". */
export function checkLabel(beam: Beam, index: number): string {
  const { type, name } = beam.limits[index];
  const telling = !name?.trim() || /deflect|elongat|stretch|stress|bend|shear|strength/i.test(name);
  return telling ? checkName(beam, index) : `${capital(type)}, ${name!.trim()}`;
}

/** The same within a sentence. A name of the user's own stands in quotes. */
export function checkPhrase(beam: Beam, index: number): string {
  const name = checkLabel(beam, index);
  return beam.limits[index].name?.trim() ? `“${name}”` : name.toLowerCase();
}

/** What a check that is used `most` times over would need. */
function easedLimit(beam: Beam, { type, allowed }: Limit, most: number, units: Display): string {
  if (allowed.length === 0)
    return `${percentText(most - 1)} more ${type === 'shear' ? 'shear strength' : 'strength'}`;
  const same = (values: number[]): boolean =>
    values.every((value) => Math.abs(value / values[0] - 1) < 1e-9);
  const ratios = baysOf(beam).map(({ from, to }, b) => (to - from) / allowed[b].value);
  if (allowed[0].text.includes('/') && same(ratios) && ratios[0] / most >= 10)
    return `a limit of L/${Math.floor(ratios[0] / most)}`;
  if (!same(allowed.map(({ value }) => value))) return `limits ${percentText(most - 1)} larger`;
  const size = roundedUp(units.value(most * allowed[0].value, 'small'), 4);
  return `a limit of ${formatNumber(size)} ${units.unit('small')}`;
}

/** The checks that are not proved to pass across the ranges, worst first. */
export function openChecks({ checks }: Assessment): (Check & { index: number })[] {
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
      .map(({ index, status, utilisation: [, most], bound }, k) => {
        const [name, used] = [checkPhrase(beam, index), utilisationText(most)];
        if (status === 'notProved')
          return `${name} is not proved (${used} found, at most ${utilisationText(bound)})`;
        return k === 0 ? `${name} reaches ${used} of its limit` : `${name} ${used}`;
      }),
  );
}

/** Every response is linear in the loads, so dividing them all by the worst utilisation meets every check. */
export function cureText(beam: Beam, closest: Assessment, units: Display): string {
  const open = openChecks(closest);
  if (open.length === 0) return '';
  const eased = open.map(({ index, bound }) => {
    const limit = easedLimit(beam, beam.limits[index], bound, units);
    return open.length > 1 ? `${limit} for ${checkPhrase(beam, index)}` : limit;
  });
  const loads = beam.loads.some(isWeight) ? 'all loads, its own weight too,' : 'all loads';
  const section = beam.choices.some(({ of }) => of === 'section')
    ? 'Allow larger sections'
    : 'Enlarge the section';
  const lighter = `${loads} ${percentText(1 - 1 / open[0].bound)} lower`;
  const few = open.length === 1 || (open.length <= MOST_NAMED && open[0].bound < FAR_OVER);
  const narrow = closest.checks!.every(({ likely }) => likely <= 1) ? ', or narrow the ranges' : '';
  return `${section}${narrow}. It would also pass with ${few ? `${listText(eased)}, or with ` : ''}${lighter}.`;
}
