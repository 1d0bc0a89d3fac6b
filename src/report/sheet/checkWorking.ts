// One check as formula, numbers and result.
import type { Check } from '../../api/types.js';
import { baysOf } from '../../fem/member.js';
import { BOUND_GAP, SLACK } from '../../numeric/tolerances.js';
import type { Beam } from '../../problems/beam/beam.js';
import { kindOf } from '../../problems/beam/limits/limit.js';
import { combinationText } from '../../problems/beam/model/beam.js';
import { bayName, listText } from '../../problems/beam/working/names.js';
import { utilisationOf, type Working } from '../../problems/beam/working/working.js';
import type { Display } from '../../units/display.js';
import { boundText, causeText, checkName, STATUS_WORDS, utilisationText } from '../checks.js';
import { markup, type Markup } from '../markup.js';
import { capital, shownStatus } from '../words.js';
import { steps, type SheetStep } from './blocks.js';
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
  const combination = plain ? '' : `Combination: ${combinationText(beam, working.factors)}. `;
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

/** The steps of check i, in which those that an earlier check has already given are referred to. */
export function withoutRepeats(
  worked: SheetStep[][],
  i: number,
  numberOf: (check: number) => string,
): SheetStep[] {
  const shortened: SheetStep[] = [];
  let run: { from: number; labels: string[] } | undefined;
  for (const step of worked[i]) {
    const from = worked.findIndex((steps) =>
      steps.some((other) => JSON.stringify(other) === JSON.stringify(step)),
    );
    if (from === i || step[0] === 'Case' || step[0] === 'Result') {
      shortened.push(step);
      run = undefined;
      continue;
    }
    if (run?.from === from) shortened.pop();
    else run = { from, labels: [] };
    run.labels.push(step[0].toLowerCase());
    shortened.push([`As in ${numberOf(from)}`, `${capital(listText(run.labels))}.`]);
  }
  return shortened;
}

export function checkWorking(
  beam: Beam,
  index: number,
  check: Check,
  worked: SheetStep[],
  number: string,
): Markup {
  const { utilisation, bound } = check;
  const open = check.status !== 'passes' || bound > (1 + BOUND_GAP) * utilisation[1];
  const proof: SheetStep[] = open
    ? [
        [
          'In the ranges',
          `Proved to be at most ${boundText(bound)}. ${STATUS_WORDS[shownStatus(check)]}.`,
        ],
      ]
    : [];
  return markup`<section><h3>${number} ${checkName(beam, index)}</h3>${steps([...worked, ...proof])}</section>`;
}
