// The calculation sheet: one HTML file with no script and no outside resource, laid out for print.
import { endForce } from '../problems/beam/linearBar.js';
import { peakOf } from '../fem/response.js';
import { bestBy } from '../numeric/vector.js';
import { describeFault } from '../scenario/error.js';
import { formatChance } from '../units/display.js';
import { answerSentences, tieNote } from './answer.js';
import { drawDesigns } from './drawing/draw.js';
import { scaleNote, subjectOf } from './drawing/subjects.js';
import { drawingSvg } from './drawing/svg.js';
import { generalTable, materialTable, segmentTable } from './inputs.js';
import { Markup, markup } from './markup.js';
import { LIGHT, materialColour } from './palette.js';
import type { Report } from './report.js';
import {
  cutTable,
  cutText,
  cutVerdict,
  reactionsText,
  virtualWorkTable,
  workingTable,
  type TextTable,
} from './tables.js';
import {
  capital,
  chanceText,
  entryName,
  gainWords,
  MODEL_WORDS,
  NOT_CHECKED,
  rangeText,
  responseOf,
  SIGN_CONVENTION,
  verdictText,
  displacementName,
  tightestLimit,
} from './words.js';

const STYLE = new Markup(`
@page { margin: 16mm; }
body { font: 10pt/1.4 system-ui, sans-serif; color: #1c2430; max-width: 178mm; margin: 0 auto; overflow-wrap: anywhere; }
@media screen { body { padding: 24px 12px; } }
h1 { font-size: 17pt; margin: 0; } h2 { font-size: 12pt; margin: 16pt 0 4pt; border-bottom: 1px solid #aeb7c4; break-after: avoid; }
p, ul { margin: 5pt 0; } ul { padding-left: 14pt; } small, figcaption { color: #586374; font-size: 8.5pt; }
table { border-collapse: collapse; width: 100%; margin: 6pt 0; font-size: 9pt; font-variant-numeric: tabular-nums; overflow-wrap: break-word; }
th, td { padding: 2pt 5pt; text-align: left; vertical-align: top; border-bottom: 1px solid #dde2e9; }
th, tfoot td { font-weight: 600; } tfoot { display: table-row-group; } .number { text-align: right; }
tr, figure, section.whole { break-inside: avoid; } figure { margin: 6pt 0; } svg { display: block; width: 100%; }
.swatch { display: inline-block; width: 8pt; height: 8pt; margin: 0 3pt 0 0; print-color-adjust: exact; }
.doubts { margin: 8pt 0; padding: 4pt 8pt; border: 1.5px solid #9a6700; break-inside: avoid; }
.warning { color: #b8321a; font-weight: 600; }`);

/** So many designs are drawn; the table has them all. */
const MOST_DRAWN = 6;

function table({ head, rows, foot, words }: TextTable): Markup {
  const kind = (column: number): string => (column < words ? 'words' : 'number');
  const line = (cells: string[]): Markup =>
    markup`<tr>${cells.map((cell, i) => markup`<td class="${kind(i)}">${cell}</td>`)}</tr>`;
  const heading =
    head.length > 0
      ? markup`<thead><tr>${head.map((cell, i) => markup`<th class="${kind(i)}">${cell}</th>`)}</tr></thead>`
      : '';
  return markup`<table>${heading}<tbody>${rows.map(line)}</tbody>${foot && markup`<tfoot>${line(foot)}</tfoot>`}</table>`;
}

function picture({ beam, comparison: { entries }, chosen, units }: Report): Markup {
  const shown = entries.filter((entry, i) => i < MOST_DRAWN || entry.id === chosen.id);
  const drawing = drawDesigns(
    beam,
    shown.map((entry) => subjectOf(beam, entry, units, LIGHT)),
    { width: 720, units, palette: LIGHT },
  );
  const legend = beam.materials.map(
    ({ name }, i) =>
      markup`<span class="swatch" style="background:${materialColour(beam, i)}"></span>${name} &nbsp; `,
  );
  return markup`<figure>${drawingSvg(drawing)}<figcaption>${legend}${scaleNote(beam, drawing, units)}</figcaption></figure>`;
}

function comparisonTable({ beam, comparison: { entries, models }, units }: Report): TextTable {
  const gain = gainWords(beam, units);
  return {
    words: 4,
    head: [
      'Design',
      'Model',
      'Against the limit',
      'Verdict',
      gain.heading,
      `${capital(displacementName(beam))} (${units.unit('small')})`,
    ],
    rows: entries.flatMap((entry) =>
      models.map((model, i) => {
        const judged = entry.under[model]!;
        const once = (text: string): string => (i === 0 ? text : '');
        return [
          once(entryName(entry)),
          MODEL_WORDS[model].title,
          chanceText(judged),
          verdictText(judged, gain.amount),
          once(gain.number(judged.gain)),
          once(rangeText(responseOf(judged), units, 'small')),
        ];
      }),
    ),
  };
}

function working({ beam, chosen, units }: Report): Markup {
  const worked = chosen.detail.working;
  const { peak, elements } = worked.response;
  const moment = bestBy(
    elements.map((stretch) => peakOf(stretch, 'moment')),
    ({ value }) => Math.abs(value),
  );
  const method =
    beam.kind === 'bar'
      ? `Every segment carries F = ${units.text(endForce(beam), 'force')}, so its stress is F/A and its elongation F·x/(A·E). The lowest moduli govern.`
      : `The greatest bending moment is ${units.text(moment.value, 'moment')}, at ${units.text(moment.at, 'span')}. The deflection peaks at ${units.text(peak.at, 'span')}. By virtual work each segment adds ∫ M·m/(E·I) ds to it, where m is the moment from a unit load at that point. Over a piece of length l that is l·(Mm at the start + 4·Mm at the middle + Mm at the end)/(6·E·I). A segment that adds to the peak takes its lowest modulus, and one that relieves it its highest.`;
  const used = Math.abs(peak.value) / tightestLimit(beam);
  const holds = used <= 1 + 1e-8;
  const outcome = `${units.text(Math.abs(peak.value), 'small', 5)} ${holds ? '≤' : '>'} ${units.text(tightestLimit(beam), 'small', 5)}: the limit is ${holds ? 'met' : 'exceeded'} at the worst moduli.`;
  return markup`<p>${reactionsText(beam, worked, units)} ${method}</p>${table(workingTable(beam, chosen.lengths, worked, units))}${worked.pieces.length > 0 ? table(virtualWorkTable(worked, units)) : ''}<p class="${holds ? 'outcome' : 'warning'}">${outcome}</p>`;
}

function assumptions({ beam, comparison: { models, solutions } }: Report): string[] {
  return [
    beam.kind === 'bar'
      ? 'A straight, linear elastic bar. Tension is positive, and the limit bounds the magnitude.'
      : `A linear elastic, statically determinate Euler-Bernoulli beam with small deflections. ${SIGN_CONVENTION}`,
    'Only the moduli are uncertain. Loads, sections and lengths are exact, and the joints are rigid.',
    'The maximin design has the best gain that can be counted on. A design is maximal when no other does better under every probability that the model allows. "No rival found" is the result of a search, not a proof.',
    ...models.map((model) => {
      const { title, meaning } = MODEL_WORDS[model];
      const chance =
        model === 'contaminated' ? ` That chance is ${formatChance(beam.contamination)}.` : '';
      return `${title} model: ${meaning}${chance} Its maximin is ${solutions[model]!.method === 'exact' ? 'exact' : 'the best that a search found'}.`;
    }),
  ];
}

function inputWarnings({ warnings }: Report): Markup | '' {
  if (warnings.length === 0) return '';
  return markup`<div class="doubts"><b>Warnings: check these inputs</b><ul>${warnings.map((warning) => markup`<li>${describeFault(warning)}</li>`)}</ul></div>`;
}

export function calculationSheet(report: Report): string {
  const { beam, comparison, chosen, units } = report;
  const cuts = report.cuts!;
  const { text, warning } = cutVerdict(beam, cuts, units);
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${beam.name}</title><style>${STYLE}</style></head><body>
<h1>${beam.name}</h1><small>Calculation sheet from Credal Beam</small><p>${beam.description}</p>
${inputWarnings(report)}<h2>1. Answer</h2>
${answerSentences(beam, comparison, units).map((sentence) => markup`<p><b>${sentence.lead}</b> ${sentence.text}</p>`)}
<small>${tieNote(beam)}</small>${picture(report)}
<h2>2. Inputs</h2>${[generalTable, materialTable, segmentTable].map((make) => table(make(beam, units)))}
<h2>3. Assumptions</h2><ul>${assumptions(report).map((line) => markup`<li>${line}</li>`)}</ul>
<h2>4. Comparison</h2>${table(comparisonTable(report))}
<section class="whole"><h2>5. Governing case: ${entryName(chosen)}</h2>${working(report)}</section>
<section class="whole"><h2>6. Cut list, in steps of ${cutText(cuts.step, units)} ${units.unit('small')}</h2>${table(cutTable(beam, cuts, units))}
<p>${text}</p><p class="warning">${warning}</p></section>
<section class="whole"><h2>7. Not checked</h2><p>${NOT_CHECKED} No code's load or material factors are applied. Stresses are given for information; in bending, only where the section modulus is known.</p></section>
</body></html>
`.text;
}
