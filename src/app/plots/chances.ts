// The chance that a check of the selected design stays below each utilisation.
import { areaY, line, ruleX } from '@observablehq/plot';
import { SLACK } from '../../numeric/tolerances.js';
import { checkName, utilisationText } from '../../report/checks.js';
import { proviso } from '../../report/outside.js';
import { MODEL_WORDS, spanText } from '../../report/words.js';
import type { CheckChances } from '../../studies/tabJobs.js';
import { formatChance } from '../../units/format.js';
import { axis, type Figure, type Setting } from './figure.js';

export function chancesFigure(
  { beam, palette }: Setting,
  { check, range, curves }: CheckChances,
): Figure | string {
  const name = checkName(beam, check);
  const reach = `${name} uses ${spanText(range, utilisationText)} of its limit`;
  if (curves.every(({ points }) => points.length === 0))
    return `${reach}, whatever the uncertain numbers turn out to be.`;
  const x = ({ value }: { value: number }): number => 100 * value;
  const atLimit = curves.map(({ model, points }) => {
    const { lower } = points.find(({ value }) => value === 1)!;
    return `${formatChance(lower)} (${MODEL_WORDS[model].title.toLowerCase()})`;
  });
  return {
    plot: {
      x: axis('Share of the limit (%)', { inset: 8 }),
      y: axis(`Chance of less${proviso(beam)} (%)`, { domain: [0, 100], grid: true }),
      marks: [
        ...curves.flatMap(({ model, points }) => [
          areaY(points, {
            x,
            y1: ({ lower }) => 100 * lower,
            y2: ({ upper }) => 100 * upper,
            fill: palette.models[model],
            fillOpacity: 0.12,
          }),
          line(points, {
            x,
            y: ({ lower }) => 100 * lower,
            stroke: palette.models[model],
            strokeWidth: 2,
          }),
        ]),
        ruleX([100], { stroke: palette.ink, strokeDasharray: '3 3' }),
      ],
    },
    spots: curves.flatMap(({ model, points }) =>
      points.map(({ value, lower, upper }) => ({
        x: 100 * value,
        y: 100 * lower,
        text: `${MODEL_WORDS[model].title}: below ${utilisationText(value)} of the limit with a chance of ${spanText([lower, upper], formatChance)}`,
      })),
    ),
    legend: [
      ...curves.map(({ model }) => ({
        label: `assured chance, ${MODEL_WORDS[model].title.toLowerCase()}`,
        colour: palette.models[model],
        sign: '━',
      })),
      { label: 'limit', colour: palette.ink, sign: '┆' },
    ],
    reading: `${reach} across your ranges.${range[1] > 1 + SLACK ? ` The assured chance that it stays within the limit is ${atLimit.join(', ')}${proviso(beam)}.` : ''}`,
    note: 'For the selected design, and the selected check or else the governing one. The true chance may lie anywhere in the shade.',
  };
}
