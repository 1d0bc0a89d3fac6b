// One check as formula, numbers and result.
import type { Check } from '../../api/types.js';
import { baysOf } from '../../fem/member.js';
import { SLACK } from '../../numeric/tolerances.js';
import type { Beam } from '../../problems/beam/beam.js';
import { writtenFactors } from '../../problems/beam/limits/kind.js';
import { kindOf } from '../../problems/beam/limits/limit.js';
import { combinationText } from '../../problems/beam/model/beam.js';
import { bayName } from '../../problems/beam/working/names.js';
import { utilisationOf, type Working } from '../../problems/beam/working/working.js';
import type { Display } from '../../units/display.js';
import {
  boundText,
  causeText,
  checkName,
  shownStatus,
  STATUS_WORDS,
  utilisationText,
} from '../checks.js';
import { markup, type Markup } from '../markup.js';
import { capital } from '../words.js';
import { steps, type SheetStep } from './blocks.js';
import { loadSteps } from './loadSteps.js';

/** "9.8 mm ≤ L/360 = 12.78 mm". */
export function comparedText(beam: Beam, index: number, working: Working, units: Display): string {
  const [value, limit] = kindOf(beam.limits[index]).compared(beam.limits[index], working, units);
  return `${value} ${utilisationOf(working) <= 1 + SLACK ? '≤' : '>'} ${limit}`;
}

/** From the loads of a worked case to its utilisation. */
export function workedSteps(
  beam: Beam,
  index: number,
  working: Working,
  units: Display,
): SheetStep[] {
  const limit = beam.limits[index];
  const bays = baysOf(beam);
  const where =
    limit.kind === 'displacement' && bays.length > 1
      ? `, in ${bayName(bays, working.place.bay)}`
      : '';
  const plain = writtenFactors(limit).length === 1 && writtenFactors(limit)[0] === 1;
  const combination = plain ? '' : `Combination: ${combinationText(beam, writtenFactors(limit))}. `;
  const used = utilisationOf(working);
  const result = `${comparedText(beam, index, working, units)}${where}: utilisation ${utilisationText(used)}`;
  return [
    ['Case', `${combination}${capital(causeText(beam, index, working, units))}.`],
    ...loadSteps(beam, working, units),
    ...kindOf(limit).steps(limit, beam, working, units),
    ['Result', markup`<p class="${used <= 1 + SLACK ? 'passing' : 'failing'}">${result}</p>`],
  ];
}

export function checkWorking(
  beam: Beam,
  index: number,
  check: Check,
  working: Working,
  { number, units }: { number: string; units: Display },
): Markup {
  const { utilisation, likely, bound } = check;
  const [least, most] = utilisation.map(utilisationText);
  const spread =
    least === most
      ? ''
      : `From ${least} to ${most}, and ${utilisationText(likely)} at the likely values. `;
  const proof = `${spread}Proved to be at most ${boundText(bound)}. ${STATUS_WORDS[shownStatus(check)]}.`;
  return markup`<section><h3>${number} ${checkName(beam, index)}</h3>${steps([...workedSteps(beam, index, working, units), ['In the ranges', proof]])}</section>`;
}
