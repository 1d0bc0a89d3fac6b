// The designs side by side, and the options of a choice.
import type { CheckedDesign } from '../../api/types.js';
import { usedMaterials } from '../../problems/beam/model/numbers.js';
import { isSoleDesign } from '../../problems/beam/search/space.js';
import type { TextTable } from '../../problems/beam/working/steps.js';
import type { Alternative } from '../../studies/alternatives.js';
import { answerSentences, tieNote } from '../answer.js';
import { governingText } from '../checks.js';
import { drawDesigns } from '../drawing/draw.js';
import { scaleNote, drawnDesign } from '../drawing/subjects.js';
import { drawingSvg } from '../drawing/svg.js';
import { markup, type Markup } from '../markup.js';
import { restraintText } from '../notChecked.js';
import { optionVerdict } from '../options.js';
import { proviso } from '../outside.js';
import { LIGHT, materialColour } from '../palette.js';
import { recipeText } from '../recipe.js';
import type { Report } from '../report.js';
import { chanceText, entryName, gainWords, MODEL_WORDS, RISK_NOTE, verdictText } from '../words.js';
import { note, table } from './blocks.js';

/** So many designs are drawn, and so many options that are not maximal are listed. */
const MOST = { drawn: 6, others: 12 };

function picture({ beam, comparison: { entries }, chosen, units }: Report): Markup {
  const shown = entries.filter((entry, i) => i < MOST.drawn || entry.id === chosen.id);
  const drawing = drawDesigns(
    beam,
    shown.map((entry) => drawnDesign(beam, entry, units, LIGHT)),
    { width: 720, units, palette: LIGHT },
  );
  const legend = usedMaterials(beam).map(
    (i) =>
      markup`<span class="swatch" style="background:${materialColour(beam, i)}"></span>${beam.materials[i].name} &nbsp; `,
  );
  return markup`<figure>${drawingSvg(drawing)}<figcaption>${legend}${scaleNote(beam, drawing, units)}</figcaption></figure>`;
}

function comparisonTable(report: Report): TextTable {
  const { beam, comparison, units } = report;
  const gain = gainWords(beam, units);
  return {
    words: 5,
    head: [
      'Design',
      'Governs, at worst',
      'Model',
      `Against the limits${proviso(beam)}`,
      'Verdict',
      gain.heading,
      'With its risk',
    ],
    rows: comparison.entries.flatMap((entry) =>
      comparison.models.map((model, i) => {
        const judged = entry.under[model]!;
        const once = (text: string): string => (i === 0 ? text : '');
        return [
          once(entryName(entry)),
          once(governingText(beam, judged.checks!)),
          MODEL_WORDS[model].title,
          chanceText(judged),
          verdictText(judged, gain.amount, comparison.entries),
          once(gain.number(judged.gain)),
          gain.number(judged.lowerGain),
        ];
      }),
    ),
  };
}

export function comparisonPart(report: Report): Markup {
  const { beam, comparison, chosen, units } = report;
  const first = comparison.entries.find(({ id }) => id === 'interval') ?? comparison.entries[0];
  const other =
    first.design.join() !== chosen.design.join() &&
    markup`<p class="lead">This sheet checks the design “${entryName(chosen)}”. The first answer below is a different design.</p>`;
  const sentences = answerSentences(beam, comparison, units).map(
    ({ title, lead, text }) => markup`<p>${title}: <b>${lead}</b> ${text}</p>`,
  );
  const meaning = `${RISK_NOTE} The maximin is the design for which that is best. A design is maximal when no other does better under every probability that the model allows. “No rival found” is the result of a search, not a proof.`;
  return markup`${other || ''}${sentences}${note(tieNote(beam))}${beam.segments.length > 1 && !isSoleDesign(beam) ? picture(report) : ''}${table(comparisonTable(report))}${note(meaning)}`;
}

export function alternativesPart(report: Report): Markup | undefined {
  const {
    beam,
    alternatives,
    chosen,
    comparison: { models, entries },
    units,
  } = report;
  if (!alternatives) return undefined;
  const { rows, complete } = alternatives;
  const gain = gainWords(beam, units);
  const isChosen = ({ picks }: Alternative): boolean => picks.join() === chosen.picks.join();
  const maximal = rows.filter((row) => row.maximal).length;
  const shown = rows.filter((row, i) => i < maximal + MOST.others || isChosen(row));
  const verdict = (judged: CheckedDesign): string =>
    optionVerdict(beam, judged, shown, entries, (row) => `no.\u00a0${row + 1}`);
  // More than two models share a column.
  const columns = models.length > 2 ? [models] : models.map((model) => [model]);
  const listed = table(
    {
      words: 3 + columns.length,
      head: [
        'No.',
        'Option',
        'Governs, at worst',
        ...columns.map(
          (own) =>
            (own.length > 1 ? 'Under each model' : MODEL_WORDS[own[0]].title) + proviso(beam),
        ),
        gain.heading,
      ],
      rows: shown.map((row, i) => [
        String(i + 1),
        recipeText(beam, row, units),
        governingText(beam, row.under[models[0]]!.checks!),
        ...columns.map((own) =>
          own
            .map(
              (model) =>
                `${own.length > 1 ? `${MODEL_WORDS[model].title}: ` : ''}${chanceText(row.under[model]!)}\n${verdict(row.under[model]!)}`,
            )
            .join('\n'),
        ),
        gain.number(row.gain),
      ]),
    },
    shown.findIndex(isChosen),
  );
  const notes = [
    'The maximal options come first, and that of this sheet is in bold.',
    shown.length < rows.length &&
      `${rows.length - shown.length} more were judged, and none of them is maximal.`,
    !complete && 'There are too many ways of making the choices to list them all.',
    beam.kind === 'beam' &&
      `Whichever is built: ${restraintText(beam).replace(/^./, (first) => first.toLowerCase())}`,
  ];
  return markup`${listed}${note(notes.filter(Boolean).join(' '))}`;
}
