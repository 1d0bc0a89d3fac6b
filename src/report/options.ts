// What is said of one way of making the choices, on the screen and on the sheet.
import type { CheckedDesign } from '../api/types.js';
import type { Beam } from '../problems/beam/beam.js';
import type { Alternative } from '../studies/alternatives.js';
import type { Entry } from '../studies/compare.js';
import { checkPhrase, openChecks } from './shortfall.js';
import { losesToGamble, unbeatenText } from './words.js';

/** The check that rules it out. Under rules buckling fails wherever bending does, so bending is named. */
function failureText(beam: Beam, judged: CheckedDesign): string | undefined {
  const exceeded = openChecks(judged).filter(({ status }) => status !== 'notProved');
  const bends = exceeded.some(({ id }) => id === 'bending');
  const open = exceeded.filter(({ id }) => !(bends && id === 'buckling'));
  const failed =
    open.find(({ always }) => always) ?? open.find(({ status }) => status === 'fails') ?? open[0];
  return failed && judged.upperProbability === 0
    ? `Fails ${checkPhrase(beam, failed.index)}`
    : undefined;
}

/** `nameOf` names one of the `rows`, and `answers` are the models' own. */
export function optionVerdict(
  beam: Beam,
  judged: CheckedDesign,
  rows: Alternative[],
  answers: Entry[],
  nameOf: (row: number) => string,
): string {
  const { rival, likelyRival, exact } = judged;
  const [failure, other] = [failureText(beam, judged), rival ?? likelyRival];
  if (failure || !other) return failure ?? unbeatenText(judged.checks, exact);
  const choices = JSON.stringify(other.choices);
  const row = rows.findIndex(
    ({ under }) => JSON.stringify(Object.values(under)[0].choices) === choices,
  );
  const name =
    choices === JSON.stringify(judged.choices)
      ? 'other lengths of the same'
      : row < 0
        ? 'another option'
        : nameOf(row);
  if (losesToGamble(judged, answers)) return `A gamble on ${name} pays more on average`;
  return rival ? `Beaten by ${name}` : `Seems beaten by ${name}, not proved`;
}
