// What assurance costs, and how the answer moves with the cost of failure.
import { dot, line, ruleX, ruleY } from '@observablehq/plot';
import type { Studies } from '../../studies/jobs.js';
import type { PenaltyStudy } from '../../studies/studies.js';
import type { ModelName } from '../../decision/models/model.js';
import { entryName, gainWords, MODEL_WORDS } from '../../report/words.js';
import { formatChance, formatNumber } from '../../units/display.js';
import { axis, type Figure, type Spot, type Subject } from './figure.js';

export function assuranceFigure(
  { beam, entries, selected, units, palette }: Subject,
  curves: NonNullable<Studies['curves']>,
): Figure {
  const gain = gainWords(beam, units);
  const spot = (assurance: number, value: number, lengths: number[], lead: string): Spot => ({
    x: 100 * assurance,
    y: gain.value(value),
    text: `${lead}. ${gain.heading}: ${gain.number(value)}. Holds at least ${formatChance(assurance)}.`,
    lengths,
  });
  const lines = Object.entries(curves).map(([name, points]) => {
    const model = name as ModelName;
    return {
      model,
      spots: points.map(({ assurance, gain: value, lengths }) =>
        spot(assurance, value, lengths, `${MODEL_WORDS[model].title} model`),
      ),
    };
  });
  const marked = entries.flatMap((entry) => {
    const judged = entry.under[entry.model ?? 'possibility'];
    if (!judged || (entry.role !== 'maximin' && entry !== selected)) return [];
    const colour = entry.role === 'maximin' ? palette.models[entry.model!] : palette.ink;
    return [
      {
        ...spot(judged.lowerProbability, judged.gain, entry.lengths, entryName(entry)),
        entry,
        colour,
        large: entry.model === 'interval',
      },
    ];
  });
  const none = lines.every(({ spots }) => spots.length === 0);
  return {
    plot: {
      x: axis('Assured chance of holding (%)', { domain: [0, 100] }),
      y: axis(gain.heading, { grid: true, nice: true }),
      marks: [
        ...lines.map(({ model, spots }) =>
          line(spots, { x: 'x', y: 'y', stroke: palette.models[model], strokeWidth: 2 }),
        ),
        ...marked.map((mark) =>
          dot([mark], {
            x: 'x',
            y: 'y',
            r: mark.large ? 6.5 : 4.5,
            fill: mark.colour,
            stroke: palette.paper,
          }),
        ),
      ],
    },
    spots: [...marked, ...lines.flatMap(({ spots }) => spots)],
    legend: [
      ...lines.map(({ model }) => ({
        label: `best, ${MODEL_WORDS[model].title.toLowerCase()}`,
        colour: palette.models[model],
        sign: '━',
      })),
      ...marked.map(({ entry, colour }) => ({ label: entryName(entry), colour, sign: '●' })),
    ],
    note: none
      ? 'No design has any assurance of meeting this limit.'
      : 'The best design at each assurance. Click the curve to try one.',
  };
}

export function penaltyFigure(
  { beam, units, palette }: Subject,
  { points, sure, threshold }: PenaltyStudy,
): Figure {
  const gain = gainWords(beam, units);
  const cost = beam.objective.type === 'cost';
  const amount = (penalty: number): string =>
    cost ? formatNumber(-penalty) : units.text(penalty, 'span');
  const spots = points.map(({ penalty, gain: value, assurance, lengths }) => ({
    x: gain.value(penalty),
    y: gain.value(value),
    text: `At ${amount(penalty)}. ${gain.heading}: ${gain.number(value)}. Holds at least ${formatChance(assurance)}.`,
    lengths,
  }));
  function note(): string {
    if (points.length === 0) return 'No design is safe at any penalty.';
    if (sure === undefined)
      return 'No design is safe under intervals, so the two answers never meet.';
    if (threshold === undefined)
      return 'The two answers are the same at every allowed penalty: the likely values never save enough to pay for the risk.';
    const meeting = cost
      ? `Once a failure costs ${amount(threshold)} or more`
      : `Once a failure counts as ${amount(threshold)} or less`;
    return `${meeting}, no risk is worth taking, and the possibilistic answer is the interval one. Yours is ${amount(beam.penalty)}.`;
  }
  const { interval, possibility } = palette.models;
  // Far beyond the meeting point the curves are flat, so a wide range is drawn on a log scale.
  const wide =
    cost && spots.length > 0 && spots[0].x > 0 && spots[spots.length - 1].x > 8 * spots[0].x;
  const ticks = wide
    ? Array.from({ length: 60 }, (_, i) => [1, 3][i % 2] * 10 ** (Math.floor(i / 2) - 9)).filter(
        (tick) => tick >= spots[0].x && tick <= spots[spots.length - 1].x,
      )
    : 5;
  return {
    plot: {
      x: axis(
        cost
          ? `Cost of a failure${wide ? ', log scale' : ''}`
          : `What a failure counts as (${units.unit('span')})`,
        { reverse: !cost, ticks, ...(wide && { type: 'log' }) },
      ),
      y: axis(gain.heading, { grid: true, nice: true, inset: 8 }),
      marks: [
        sure === undefined
          ? null
          : ruleY([gain.value(sure)], { stroke: interval, strokeWidth: 5, strokeOpacity: 0.55 }),
        line(spots, { x: 'x', y: 'y', stroke: possibility, strokeWidth: 2 }),
        ruleX([gain.value(beam.penalty)], { stroke: palette.ink, strokeDasharray: '3 3' }),
      ],
    },
    spots,
    legend: [
      { label: 'Interval maximin', colour: interval, sign: '━' },
      { label: 'Possibilistic maximin', colour: possibility, sign: '━' },
      { label: 'your penalty', colour: palette.ink, sign: '┆' },
    ],
    note: note(),
  };
}
