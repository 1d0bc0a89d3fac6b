// The top of the sheet: who and what, whether it passes, and every check in one line.
import type { Beam } from '../../problems/beam/beam.js';
import { withoutBlanks } from '../../problems/beam/working/steps.js';
import { describeFault } from '../../scenario/error.js';
import { isCertain } from '../answer.js';
import { checkRows, governingCheck, hasGap } from '../checks.js';
import { markup, type Markup } from '../markup.js';
import { notCheckedText, restraintText } from '../notChecked.js';
import { outsideText } from '../outside.js';
import { upliftText } from '../reactions.js';
import { pricedRecipeText } from '../recipe.js';
import type { Report } from '../report.js';
import { excessText, fails, openChecks } from '../shortfall.js';
import { capital, entryTitle, NO_COMPLIANCE } from '../words.js';
import { bullets, note, table } from './blocks.js';
import { comparedText } from './checkWorking.js';

/** What is not given stays blank, to be filled in by pen. */
export function titleBlock(
  { name, description, titleBlock: given = {} }: Beam,
  product: string,
): Markup {
  const cell = (label: string, text = '', span = 1): Markup =>
    markup`<td colspan="${span}"><span>${label}</span>${text}</td>`;
  return markup`<h1>${name}</h1><table class="title">
<tr>${cell('Project', given.project, 2)}${cell('Member', given.member, 2)}${cell('Author', given.author)}${cell('Checker', given.checker)}${cell('Date', given.date)}${cell('Calculated with', product, 2)}</tr>
</table>${note(description)}`;
}

export function verdictPart(report: Report, built: Beam): Markup {
  const { beam, chosen, comparison, checks: workings, units, warnings } = report;
  const judged = chosen.under[comparison.models[0]]!;
  const rows = checkRows(built, judged.checks!, workings, units);
  const i = governingCheck(judged.checks!);
  const open = openChecks(judged);
  const where = isCertain(built) ? 'at the values given' : 'across the ranges given';
  const failing = open.some(({ status }) => status !== 'notProved');
  const outcome =
    open.length === 0
      ? `Passes every check ${where}.`
      : `${fails(judged) ? 'Fails' : `${failing ? 'Does not pass' : 'Not proved to pass'} ${where}`}: ${excessText(built, judged)}.`;
  const cautions = [
    upliftText(built, chosen.detail.reactions, units),
    built.kind === 'beam' && restraintText(built),
    notCheckedText(built),
    NO_COMPLIANCE,
  ];
  const summary = table(
    withoutBlanks({
      words: 3,
      head: [
        'Check',
        'Result',
        'At worst, against its limit',
        'Where',
        'Usual',
        'At worst',
        'Proved at most',
      ],
      rows: rows.map(({ name, governs, verdict, at, usual, worst, bound }, c) => [
        governs && rows.length > 1 ? `${name} (governs)` : name,
        verdict,
        comparedText(built, c, workings[c], units).replaceAll(' ', '\u00a0'),
        at,
        usual,
        worst,
        hasGap(judged.checks![c]) ? bound : '',
      ]),
    }),
    i,
  );
  const doubts =
    warnings.length > 0
      ? markup`<div class="doubts"><p><b>Warnings: check these inputs</b></p>${bullets(warnings.map(describeFault))}</div>`
      : undefined;
  return markup`<div class="verdict"><p class="headline">${capital(pricedRecipeText(beam, chosen, judged.gain, units))} <span class="note">${entryTitle(chosen)}</span></p>
<p><span class="${failing ? 'failing' : 'passing'}">${outcome}</span> ${open.length === 0 ? outsideText(beam, chosen) : ''}</p>
<p>${cautions.filter(Boolean).join(' ')}</p></div>${doubts}${summary}${note('Shares of the limit: “Usual” at the likely moduli (wood buckles at its least); “At worst” across the ranges, proved to 0.1% unless a bound stands beside it.')}`;
}
