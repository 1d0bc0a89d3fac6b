// The calculation sheet: one HTML file with no script and no outside resource, laid out for print.
import { version } from '../../../package.json';
import type { Beam } from '../../problems/beam/beam.js';
import { withChoices } from '../../problems/beam/model/beam.js';
import { fixedLengths, isSoleDesign } from '../../problems/beam/search/space.js';
import { withoutBlanks } from '../../problems/beam/working/steps.js';
import { formatChance } from '../../units/format.js';
import { checkName, combinationLists, redundancy } from '../checks.js';
import { loadDiagramSvg } from '../drawing/loadDiagram.js';
import { markup, type Markup } from '../markup.js';
import { ratingNote, ratingTable } from '../rating.js';
import { holdDownText, reactionsByCase, reactionsNote } from '../reactions.js';
import type { Report } from '../report.js';
import { BAR_CONVENTION, cutTable, cutText, cutVerdict } from '../tables.js';
import { MODEL_WORDS, SIGN_CONVENTION } from '../words.js';
import { bullets, note, steps, table } from './blocks.js';
import { chancesPart } from './chances.js';
import { proofSteps, withoutRepeats, workedSteps } from './checkWorking.js';
import { alternativesPart, comparisonPart } from './comparison.js';
import { envelopeFigure } from './envelopes.js';
import { aimSteps, inputsPart } from './inputs.js';
import { sheetStyle } from './style.js';
import { titleBlock, verdictPart } from './verdict.js';

/** The footer has room for so many characters of a name. */
const FOOTER_NAME = 80;

const diagramsPart = ({ envelopes, units }: Report, built: Beam): Markup =>
  markup`<figure>${loadDiagramSvg(built, units)}</figure>${envelopeFigure(built, envelopes!, units)}`;

function reactionsPart({ chosen, units }: Report, built: Beam): Markup {
  const { reactions } = chosen.detail;
  return markup`${table(reactionsByCase(built, reactions, units))}${note(reactionsNote(built, reactions))}${note(holdDownText(built, reactions, units))}`;
}

function checksPart(
  { chosen, comparison, checks, weakened, units }: Report,
  built: Beam,
  section: number,
): Markup {
  const cases = chosen.under[comparison.models[0]]!.checks!.flatMap((check, i) => {
    const [title, own] = [checkName(built, i), workedSteps(built, i, checks[i], units)];
    const governing = { title, worked: [...own, ...proofSteps(check)] };
    if (!weakened || check.id !== 'buckling') return governing;
    const worked = workedSteps(built, i, weakened, units);
    return [governing, { title: `${title}, where a free edge is compressed`, worked }];
  });
  const all = cases.map(({ worked }) => worked);
  const numberOf = (i: number): string => `${section}.${i + 1}`;
  const parts = cases.map(
    ({ title }, i) =>
      markup`<section><h3>${numberOf(i)} ${title}</h3>${steps(withoutRepeats(all, i, numberOf))}</section>`,
  );
  const shared =
    redundancy(built) > 0
      ? 'The reactions come from the stiffness method, and all that follows from statics.'
      : undefined;
  return markup`${note(shared)}<div class="columns">${parts}</div>`;
}

function ratingPart({ scenario, beam, ratings = [], units }: Report): Markup | undefined {
  if (!('segments' in scenario) || ratings.length === 0) return undefined;
  return markup`${ratings.map((rating) => {
    const listed = ratingTable(scenario, beam, rating, units);
    return markup`${table({ ...listed, head: listed.head.with(0, `The most ${rating.case} load`) })}${note(ratingNote(beam, rating))}`;
  })}`;
}

function cutPart({ cuts, units }: Report, built: Beam): Markup | undefined {
  if (built.segments.length === 1) return undefined;
  const { text, warning } = cutVerdict(built, cuts!, units);
  const step = !fixedLengths(built)
    ? `In steps of ${cutText(cuts!.step, units)} ${units.unit('small')}.`
    : 'As the inputs fix them.';
  return markup`<p class="lead">${step}</p>${table(withoutBlanks(cutTable(built, cuts!, units)))}<p>${text} <b>${warning}</b></p>`;
}

function assumptions({ beam, comparison: { models, solutions } }: Report, built: Beam): string[] {
  const degree = redundancy(built);
  const statics =
    degree > 0 ? `statically indeterminate to degree ${degree}` : 'statically determinate';
  const sheared = built.segments.some(({ material }) => built.materials[material].shearModulus);
  const theory = sheared
    ? 'Timoshenko beam, which deforms in shear where a shear modulus is given'
    : 'Euler–Bernoulli beam';
  return [
    built.kind === 'bar'
      ? `A straight, linear elastic bar, ${statics}. ${BAR_CONVENTION}`
      : `A linear elastic ${theory}, ${statics}, with small deflections. Its supports hold it both up and down. ${SIGN_CONVENTION}`,
    `Sections, lengths and positions are exact, and each limit bounds a magnitude.${built.segments.length > 1 ? ' Joints between segments are rigid, and as strong as the weaker side.' : ''}`,
    'Each worst case is found by the force method and recomputed by the stiffness method. Its bound is proved for every value within the ranges, apart from rounding, and “passes” rests on that bound.',
    ...models.map((model) => {
      const { title, meaning } = MODEL_WORDS[model];
      const chance =
        model === 'contaminated' ? ` That chance is ${formatChance(beam.contamination)}.` : '';
      const method = solutions[model]!.method === 'exact' ? 'is exact' : 'comes from a search';
      return `${title} model: ${meaning}${chance}${isSoleDesign(beam) ? '' : ` Its choice of design ${method}.`}`;
    }),
  ];
}

function combinationsPart(built: Beam): Markup | undefined {
  if (!built.rules) return undefined;
  const patterns =
    'Each is taken in its worst pattern. A bay carries all of a live load or none, and all of the snow or half. Under EN, the reactions also take each bay’s dead load at 0.9 or 1.1.';
  return markup`${steps(combinationLists(built).map(([title, texts]) => [title, texts.join('; ')]))}${note(patterns)}`;
}

type Part = [title: string, write: (number: number) => Markup | undefined];

export function calculationSheet(report: Report, withAppendix: boolean): string {
  const { beam, chosen } = report;
  const built = withChoices(beam, chosen.picks);
  const product = `Credal Beam ${version}`;
  const main: Part[] = [
    ['What it can carry', () => ratingPart(report)],
    ['Inputs', () => inputsPart(report, built)],
    ['Loads and envelopes', () => diagramsPart(report, built)],
    ['Reactions', () => reactionsPart(report, built)],
    ['Each check at its worst case', (number) => checksPart(report, built, number)],
    ['Cut list', () => cutPart(report, built)],
  ];
  const appendix: Part[] = [
    ['All combinations', () => combinationsPart(built)],
    ['What the uncertainty costs', () => comparisonPart(report)],
    ['Alternatives', () => alternativesPart(report)],
    ['The working behind each chance', (number) => chancesPart(report, number)],
    [
      'Assumptions',
      () =>
        markup`${steps(aimSteps({ ...beam, penalty: report.comparison.penalty }, report.units))}${bullets(assumptions(report, built))}`,
    ],
  ];
  let count = 0;
  const numbered = (parts: Part[]): Markup[] =>
    parts.flatMap(([title, write]) => {
      const body = write(count + 1);
      return body ? markup`<h2>${++count}. ${title}</h2>${body}\n` : [];
    });
  const sections = [
    ...numbered(main),
    ...(withAppendix ? [markup`<h1 class="appendix">Appendix</h1>`, ...numbered(appendix)] : []),
  ];
  const { project, member = beam.name } = beam.titleBlock ?? {};
  const name = [...[project, member].filter(Boolean).join(', ')].slice(0, FOOTER_NAME).join('');
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${beam.name}</title><style>${sheetStyle(`${name} · ${product}`)}</style></head><body>
${titleBlock(beam, product)}${verdictPart(report, built)}
${sections}</body></html>
`.text;
}
