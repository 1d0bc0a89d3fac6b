// The pictures of linear programs of one and of two variables.
import { dot, line, ruleY } from '@observablehq/plot';
import type { GainCurves, Regions } from '../../studies/pictures.js';
import type { ModelSolution, SolveResult } from '../../api/types.js';
import type { Program } from '../../problems/linear/program.js';
import type { ModelName } from '../../decision/models/model.js';
import { extent } from '../../numeric/vector.js';
import type { Palette } from '../../report/palette.js';
import { MODEL_WORDS, spanText } from '../../report/words.js';
import { formatNumber } from '../../units/format.js';
import { axis, type Figure } from '../plots/figure.js';

export const solutionsOf = ({ models }: SolveResult): [ModelName, ModelSolution][] =>
  Object.entries(models) as [ModelName, ModelSolution][];

export function gainFigure(
  { variables: [{ name }] }: Program,
  solved: SolveResult,
  { points }: GainCurves,
  palette: Palette,
): Figure {
  const [least, most] = extent(points.flatMap(({ lower, upper }) => [lower, upper]));
  const marks = solutionsOf(solved).flatMap(([model, { maximin, maximal }], i) => {
    const stroke = palette.models[model];
    const curve = points.filter((point) => point.model === model);
    const range = maximal?.valueRanges![name];
    return [
      line(curve, { x: 'x', y: 'upper', stroke, strokeDasharray: '4 3', strokeWidth: 1.2 }),
      line(curve, { x: 'x', y: 'lower', stroke, strokeWidth: 2 }),
      range &&
        ruleY([range], {
          y: () => least - 0.05 * (i + 1) * (most - least),
          x1: '0',
          x2: '1',
          stroke,
          strokeWidth: 6,
          strokeLinecap: 'round',
        }),
      maximin &&
        dot([[maximin.values![name], maximin.lowerGain]], {
          r: 5,
          fill: stroke,
          stroke: palette.paper,
        }),
    ];
  });
  return {
    plot: { x: axis(name), y: axis('Gain', { grid: true, inset: 6 }), marks },
    spots: points
      .filter((_, i) => i % 4 === 0)
      .flatMap(({ model, x, lower, upper }) =>
        [lower, upper].map((y) => ({
          x,
          y,
          text: `${MODEL_WORDS[model].title}, at ${formatNumber(x)}: gain ${spanText([lower, upper], formatNumber)}`,
        })),
      ),
    legend: solutionsOf(solved).map(([model]) => ({
      label: MODEL_WORDS[model].title,
      colour: palette.models[model],
      sign: '━',
    })),
    note: 'Solid lines are the lower gain, and dashed ones the upper. A dot marks each maximin, and the bars below are the maximal ranges.',
  };
}

export function regionFigure(
  { variables }: Program,
  solved: SolveResult,
  regions: Regions,
  palette: Palette,
): Figure {
  const names = variables.map(({ name }) => name);
  const area = (points: number[][], colour: string, fillOpacity: number): ReturnType<typeof line> =>
    line(points, { curve: 'linear-closed', fill: colour, fillOpacity, stroke: colour });
  const best = solutionsOf(solved).flatMap(([model, { maximin }]) =>
    maximin ? [{ model, point: names.map((name) => maximin.values![name]) }] : [],
  );
  const spot = ([x, y]: number[], what: string): Figure['spots'][number] => ({
    x,
    y,
    text: `${what}: ${names[0]} = ${formatNumber(x)}, ${names[1]} = ${formatNumber(y)}`,
  });
  const { interval, possibility } = palette.models;
  return {
    plot: {
      x: axis(names[0], { nice: true }),
      y: axis(names[1], { nice: true, grid: true }),
      marks: [
        area(regions.possible, palette.faint, 0.2),
        area(regions.sure, palette.muted, 0.55),
        area(regions.maximal, interval, 0.14),
        dot(regions.dots, { r: 1.8, fill: possibility }),
        ...best.map(({ model, point }) =>
          dot([point], {
            r: 7,
            symbol: 'diamond2',
            fill: palette.models[model],
            stroke: palette.paper,
          }),
        ),
      ],
    },
    spots: [
      ...best.map(({ model, point }) => spot(point, `${MODEL_WORDS[model].title} maximin`)),
      ...regions.dots.map((point) => spot(point, 'Maximal under possibility')),
    ],
    legend: [
      { label: 'surely feasible', colour: palette.muted },
      { label: 'possibly feasible', colour: palette.faint },
      { label: 'maximal under intervals', colour: interval, sign: '□' },
      { label: 'maximal under possibility', colour: possibility, sign: '•' },
      ...best.map(({ model }) => ({
        label: `${MODEL_WORDS[model].title} maximin`,
        colour: palette.models[model],
        sign: '◆',
      })),
    ],
    note: 'The regions are exact. The dots are the points of a grid that pass the exact test.',
  };
}
