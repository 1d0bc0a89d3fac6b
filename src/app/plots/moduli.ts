// What is known of each modulus.
import { areaY, line, ruleY } from '@observablehq/plot';
import { bestBy, extent, linspace } from '../../numeric/vector.js';
import { materialColour } from '../../report/palette.js';
import { rangeText } from '../../report/words.js';
import { distributionOf } from '../../uncertainty/distribution.js';
import { cutAt, isExact, type Uncertain } from '../../uncertainty/uncertain.js';
import { formatChance, formatNumber } from '../../units/format.js';
import { axis, type Figure, type Plotted } from './figure.js';

export const MODULI_VIEWS = { possibility: 'Possibility', density: 'Density', pbox: 'P-box' };
export type ModuliView = keyof typeof MODULI_VIEWS;

/** A curve, or a band from `low` to `high`, over the modulus in SI. */
type Outline = { value: number; low: number; high: number }[];

function possibilityOutline(modulus: Uncertain): Outline {
  const levels = [
    ...new Set([...linspace(0, 1, 11), ...modulus.cuts.map(({ level }) => level)]),
  ].sort((a, b) => a - b);
  const side = (end: number): Outline =>
    levels.map((level) => ({ value: cutAt(modulus, level)[end], low: 0, high: level }));
  return [...side(0), ...side(1).reverse()];
}

function densityOutline(modulus: Uncertain): Outline {
  const [min, max] = cutAt(modulus, 0);
  const { cdf } = distributionOf(modulus);
  const step = (max - min) / 400;
  const rises = linspace(min + step, max - step, 80).map((value) => ({
    value,
    rise: cdf(value + step) - cdf(value - step),
  }));
  const most = Math.max(...rises.map(({ rise }) => rise));
  return [{ value: min, rise: 0 }, ...rises, { value: max, rise: 0 }].map(({ value, rise }) => ({
    value,
    low: 0,
    high: rise / most,
  }));
}

function pboxOutline(modulus: Uncertain): Outline {
  const [soft, stiff] = [distributionOf(modulus, 'low'), distributionOf(modulus, 'high')];
  return linspace(...cutAt(modulus, 0), 60).map((value) => ({
    value,
    low: stiff.cdf(value),
    high: soft.cdf(value),
  }));
}

const VIEWS = {
  possibility: {
    outline: possibilityOutline,
    label: 'Possibility',
    note: 'The higher the curve, the less surprising that modulus. The bar under it is the range.',
  },
  density: {
    outline: densityOutline,
    label: 'Density ÷ its peak',
    note: 'The distributions of the probability model, cut off at min and max.',
  },
  pbox: {
    outline: pboxOutline,
    label: 'Chance of being below',
    note: 'The band lies between the distributions of the lowest and the highest mean. With one mean it is a line. For an empirical distribution it is a confidence band.',
  },
};

export function moduliFigure(
  { beam, selected, units, palette }: Plotted,
  view: ModuliView,
): Figure | string {
  const widest = bestBy(beam.materials, ({ modulus: { cuts } }) => cuts[0].max / cuts[0].min);
  if (isExact(widest.modulus)) return 'Every modulus is exact.';
  const { outline, label, note } = VIEWS[view];
  const lower = view === 'possibility' ? selected.under.possibility?.lowerProbability : undefined;
  const level = lower === undefined ? undefined : 1 - lower;
  const shown = (value: number): number => units.value(value, 'modulus');
  const curves = beam.materials.map(({ name, modulus }, i) => ({
    name,
    modulus,
    colour: materialColour(beam, i),
    points: (isExact(modulus) ? possibilityOutline : outline)(modulus).map((point) => ({
      ...point,
      x: shown(point.value),
    })),
  }));
  const [least, most] = extent(
    beam.materials.flatMap(({ modulus }) => cutAt(modulus, 0).map(shown)),
  );
  const logarithmic = most > 15 * least;
  const ticks = [1, 2, 5]
    .flatMap((digit) => linspace(-12, 12, 25).map((power) => digit * 10 ** power))
    .filter((tick) => tick > 0.9 * least && tick < 1.1 * most);
  const bar = (
    modulus: Uncertain,
    at: number,
    y: number,
    stroke: string,
    strokeWidth: number,
  ): ReturnType<typeof ruleY> => {
    const [x1, x2] = cutAt(modulus, at).map(shown);
    return ruleY([{ y, x1, x2 }], {
      y: 'y',
      x1: 'x1',
      x2: 'x2',
      stroke,
      strokeWidth,
      strokeLinecap: 'round',
    });
  };
  const marks = curves.flatMap(({ modulus, colour, points }, i) => [
    areaY(points, { x: 'x', y1: 'low', y2: 'high', fill: colour, fillOpacity: 0.2 }),
    line(points, { x: 'x', y: 'high', stroke: colour }),
    view === 'pbox' ? line(points, { x: 'x', y: 'low', stroke: colour }) : null,
    bar(modulus, 0, -0.04 - 0.04 * (i % 2), colour, 4),
    level !== undefined && level > 0 && level < 1
      ? bar(modulus, level, level, palette.models.possibility, 2.5)
      : null,
  ]);
  const cutNote =
    level !== undefined && level > 0 && level < 1
      ? ` The selected design passes for all values on the cut at level ${formatNumber(level, 3)}.`
      : '';
  return {
    plot: {
      x: axis(
        `Modulus (${units.unit('modulus')})${logarithmic ? ', log scale' : ''}`,
        logarithmic
          ? { type: 'log', domain: [0.9 * least, 1.1 * most], ticks: ticks.length > 9 ? 4 : ticks }
          : { domain: [0.9 * least, 1.04 * most] },
      ),
      y: axis(label, { domain: [-0.12, 1], grid: true }),
      marks,
    },
    spots: curves.flatMap(({ name, modulus, points }) =>
      points.map(({ x, value, low, high }) => {
        const reading = {
          possibility: `possibility ${formatNumber(high, 3)}; that cut is ${rangeText(cutAt(modulus, high), units, 'modulus')}`,
          density: `${formatNumber(high, 2)} of the peak density`,
          pbox: `below it with a chance from ${formatChance(low)} to ${formatChance(high)}`,
        };
        return { x, y: high, text: `${name} at ${units.text(value, 'modulus')}: ${reading[view]}` };
      }),
    ),
    legend: [
      ...curves.map(({ name, colour }) => ({ label: name, colour })),
      ...(level !== undefined && level > 0 && level < 1
        ? [{ label: "selected design's cut", colour: palette.models.possibility, sign: '━' }]
        : []),
    ],
    reading: `The least certain is ${widest.name}: ${rangeText(cutAt(widest.modulus, 0), units, 'modulus')} ${units.unit('modulus')}, and likely ${rangeText(cutAt(widest.modulus, 1), units, 'modulus')}.`,
    note: note + cutNote,
  };
}
