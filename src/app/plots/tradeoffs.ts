// What assurance costs, and how the answer moves with the cost of failure.
import { dot, line, ruleX, ruleY } from '@observablehq/plot';
import type { ModelName } from '../../decision/models/model.js';
import type { Beam } from '../../problems/beam/beam.js';
import { fixedLengths } from '../../problems/beam/search/space.js';
import { proviso } from '../../report/outside.js';
import { recipeText } from '../../report/recipe.js';
import { entryTitle, gainWords, isSameGain, MODEL_WORDS } from '../../report/words.js';
import type { CurvePoint } from '../../studies/assurance.js';
import type { PenaltyStudy } from '../../studies/penalty.js';
import type { CostStudy } from '../../studies/tabJobs.js';
import type { Display } from '../../units/display.js';
import { formatChance } from '../../units/format.js';
import { axis, type Figure, type Setting, type Spot, type Plotted } from './figure.js';

/** "cost 28.25, with an assured chance of 99%". An option is named too. */
function pointText(beam: Beam, { design, gain, assurance }: CurvePoint, units: Display): string {
  const n = beam.segments.length;
  const made = { lengths: design.slice(0, n), picks: design.slice(n) };
  const name = beam.choices.length > 0 && n === 1 ? `${recipeText(beam, made, units)}, ` : '';
  const chance =
    assurance === 1
      ? 'passing across your ranges'
      : `with an assured chance of ${formatChance(assurance)}${proviso(beam)}`;
  return `${name}${gainWords(beam, units).phrase(gain)}, ${chance}`;
}

/** `curve` is that under possibility, whose least sure design need only pass at the likely values. */
function priceText({ beam, entries, units }: Plotted, curve: CurvePoint[]): string {
  const gain = gainWords(beam, units);
  const [surest, boldest] = [curve[0], curve.at(-1)!];
  if (surest.assurance < 1)
    return `No design was found that passes across your ranges. The surest: ${pointText(beam, surest, units)}.`;
  const sure = entries.find(({ id, role }) => id === 'interval' && role === 'maximin') ?? surest;
  const aside = beam.limits.some(({ always }) => always)
    ? ' Both meet the required checks across your ranges.'
    : '';
  const extra = boldest.gain - sure.gain;
  if (extra < 0 || isSameGain(sure.gain, boldest.gain)) {
    return beam.limits.some(({ always }) => always)
      ? 'Taking a risk would save nothing here: the checks that are required across your ranges already call for this design.'
      : 'The uncertainty costs nothing here: the design for the likely values passes across your ranges too.';
  }
  const [dear, cheap] = [sure, boldest].map((one) =>
    gain.phrase(one.gain).replace(/^(cost|mass) /, ''),
  );
  return `The uncertainty costs ${gain.amount(extra)}: ${dear} to pass across your ranges, against ${cheap} if the likely values were certain.${aside}`;
}

export function assuranceFigure(subject: Plotted, curves: CostStudy['curves']): Figure | string {
  const { beam, entries, selected, units, palette } = subject;
  if (!curves.possibility?.length)
    return 'No design was found that passes even at the likely values.';
  const gain = gainWords(beam, units);
  const spot = (point: CurvePoint, lead: string): Spot => ({
    x: 100 * point.assurance,
    y: gain.value(point.gain),
    text: `${lead}: ${pointText(beam, point, units)}.`,
    design: point.design,
  });
  const lines = Object.entries(curves).map(([name, points]) => {
    const model = name as ModelName;
    return {
      model,
      spots: points.map((point) => spot(point, `${MODEL_WORDS[model].title} model`)),
    };
  });
  const marked = entries.flatMap((entry) => {
    const judged = entry.under[entry.model ?? 'possibility'];
    if (!judged || (entry.role !== 'maximin' && entry !== selected)) return [];
    const colour = entry.role === 'maximin' ? palette.models[entry.model!] : palette.ink;
    const point = { ...entry, assurance: judged.lowerProbability };
    return [{ ...spot(point, entryTitle(entry)), entry, colour }];
  });
  // An option serves for every chance up to its own.
  const stepped = fixedLengths(beam) !== undefined;
  return {
    plot: {
      x: axis(`Assured chance of passing${proviso(beam)} (%)`, { domain: [0, 100] }),
      y: axis(gain.heading, { grid: true, nice: true, inset: 6 }),
      marks: [
        ...lines.map(({ model, spots }) =>
          line(stepped && spots.length > 0 ? [...spots, { ...spots.at(-1), x: 0 }] : spots, {
            x: 'x',
            y: 'y',
            stroke: palette.models[model],
            strokeWidth: 2,
            curve: stepped ? 'step-after' : 'linear',
          }),
        ),
        ...marked.map((mark) =>
          dot([mark], {
            x: 'x',
            y: 'y',
            r: mark.entry.model === 'interval' ? 6.5 : 4.5,
            fill: mark.colour,
            stroke: palette.paper,
          }),
        ),
      ],
    },
    spots: [...marked, ...lines.flatMap(({ spots }) => spots)],
    legend: [
      ...lines.map(({ model }) => ({
        label: `best design, ${MODEL_WORDS[model].title.toLowerCase()}`,
        colour: palette.models[model],
        sign: '━',
      })),
      ...marked.map(({ entry, colour }) => ({ label: entryTitle(entry), colour, sign: '●' })),
    ],
    reading: priceText(subject, curves.possibility),
    note: 'The line is the best design for each chance. Click it to try one.',
  };
}

function penaltyReading(
  { beam, units }: Setting,
  { penalty: given, points, sure, threshold }: PenaltyStudy,
): string {
  const { failure } = gainWords(beam, units);
  const own = points.find(({ penalty }) => penalty === given)!;
  const yours = `A failure counts as ${failure(given)} (set under Aim). The best bet is then ${pointText(beam, own, units)}.`;
  if (sure === undefined)
    return `${yours} No design was found that passes across your ranges, so some risk stays.`;
  if (threshold === undefined) return `${yours} No risk pays, however mild a failure is.`;
  return `${yours} No risk pays once a failure is as bad as ${failure(threshold)}.`;
}

export function penaltyFigure(setting: Setting, study: PenaltyStudy): Figure | string {
  const { beam, units, palette } = setting;
  const { points, sure, better } = study;
  if (points.length === 0)
    return 'No design was found with an assured chance of passing, whatever a failure costs.';
  const gain = gainWords(beam, units);
  const { type } = beam.objective;
  const spots = points.map((point) => ({
    x: (type === 'length' ? -1 : 1) * gain.value(point.penalty),
    y: gain.value(point.gain),
    text: `At ${gain.failure(point.penalty)}: ${pointText(beam, point, units)}.`,
    design: point.design,
  }));
  const own = spots.filter((_, i) => points[i].penalty === study.penalty);
  const { interval, possibility } = palette.models;
  const [first, last] = [spots[0].x, spots.at(-1)!.x];
  // Far beyond the meeting point the curves are flat, so a wide range is drawn on a log scale.
  const wide = type !== 'length' && first > 0 && last > 8 * first;
  const ticks = wide
    ? Array.from({ length: 60 }, (_, i) => [1, 3][i % 2] * 10 ** (Math.floor(i / 2) - 9)).filter(
        (tick) => tick >= first && tick <= last,
      )
    : 5;
  const label =
    type === 'cost'
      ? 'Cost of a failure'
      : `${type === 'mass' ? 'What a failure counts as' : 'Loss from a failure'} (${units.unit(type === 'mass' ? 'mass' : 'span')})`;
  return {
    plot: {
      x: axis(`${label}${wide ? ', log scale' : ''}`, {
        ticks,
        ...(wide && { type: 'log' }),
      }),
      y: axis(gain.heading, { grid: true, nice: true, inset: 8 }),
      marks: [
        sure === undefined
          ? null
          : ruleY([gain.value(sure)], { stroke: interval, strokeWidth: 5, strokeOpacity: 0.55 }),
        line(spots, {
          x: 'x',
          y: 'y',
          stroke: possibility,
          strokeWidth: 2,
          curve: fixedLengths(beam) ? 'step-after' : 'linear',
        }),
        ruleX(own, { x: 'x', stroke: palette.ink, strokeDasharray: '3 3' }),
        dot(own, { x: 'x', y: 'y', r: 4.5, fill: possibility, stroke: palette.paper }),
      ],
    },
    spots,
    legend: [
      ...(sure === undefined ? [] : [{ label: 'recommended', colour: interval, sign: '━' }]),
      { label: 'best bet, trusting the likely values', colour: possibility, sign: '━' },
      { label: 'your figure', colour: palette.ink, sign: '┆' },
    ],
    reading: penaltyReading(setting, study),
    note: better
      ? `That answer comes from a search. This study came upon a slightly better bet: ${pointText(beam, better, units)}.`
      : 'The worse a failure, the safer the best bet. Click the line to try one.',
  };
}
