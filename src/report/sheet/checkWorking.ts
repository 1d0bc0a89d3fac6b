// One check as formula, numbers and result.
import type { Check } from '../../api/types.js';
import { baysOf } from '../../fem/member.js';
import { SLACK } from '../../numeric/tolerances.js';
import { bestBy, indices } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import { kindOf } from '../../problems/beam/limits/limit.js';
import { combinationText } from '../../problems/beam/model/beam.js';
import { bayName, listText } from '../../problems/beam/working/names.js';
import { utilisationOf, type Working } from '../../problems/beam/working/working.js';
import type { Display } from '../../units/display.js';
import { boundText, causeText, hasGap, STATUS_WORDS, utilisationText } from '../checks.js';
import { markup } from '../markup.js';
import { capital, shownStatus } from '../words.js';
import type { SheetStep } from './blocks.js';
import { loadSteps } from './loadSteps.js';

/** "9.8 mm ≤ L/360 = 12.78 mm". A limit that is a least value says so itself. */
export function comparedText(beam: Beam, index: number, working: Working, units: Display): string {
  const [value, limit] = kindOf(beam.limits[index]).compared(beam.limits[index], working, units);
  if (limit.startsWith('at least') || working.reason) return `${value}, against ${limit}`;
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
  const plain = working.factors.length === 1 && working.factors[0] === 1;
  const combination = plain ? '' : `${combinationText(beam, working.factors)}. `;
  const cause = causeText(beam, index, working, units);
  const used = utilisationOf(working);
  const result = `${comparedText(beam, index, working, units)}${where}: utilisation ${utilisationText(used)}`;
  return [
    ['Case', `${combination}${cause && `${capital(cause)}.`}`.trim() || 'All loads.'],
    ...loadSteps(beam, working, units).filter(
      ([label]) => label === 'Loads' || limit.kind !== 'frequency',
    ),
    ...kindOf(limit).steps(limit, beam, working, units),
    ['Result', markup`<p class="${used <= 1 + SLACK ? 'passing' : 'failing'}">${result}</p>`],
  ];
}

/** The steps of check i, with one reference in place of those that an earlier check has given. */
export function withoutRepeats(
  worked: SheetStep[][],
  i: number,
  numberOf: (check: number) => string,
): SheetStep[] {
  const keys = worked.map((own) => own.map((step) => JSON.stringify(step)));
  const repeated = (j: number): SheetStep[] =>
    worked[i].filter(
      ([label], k) => label !== 'Case' && label !== 'Result' && keys[j].includes(keys[i][k]),
    );
  const from = bestBy(indices(i), (j) => repeated(j).length);
  const same = i > 0 ? repeated(from) : [];
  if (same.length === 0) return worked[i];
  const [first, ...rest] = worked[i].filter((step) => !same.includes(step));
  const labels = listText([...new Set(same.map(([label]) => label.toLowerCase()))]);
  return [first, [`From ${numberOf(from)}`, `${labels}.`], ...rest];
}

/** What the proof adds, where it has not closed or the check does not pass. */
export function proofSteps(check: Check): SheetStep[] {
  const text = `Proved to be at most ${boundText(check.bound)}. ${STATUS_WORDS[shownStatus(check)]}.`;
  return check.status !== 'passes' || hasGap(check) ? [['In the ranges', text]] : [];
}
