// Test results against the distribution that was fitted to them.
import { areaY, dot, line, rectY, ruleX, ruleY } from '@observablehq/plot';
import { normalCdf, probit } from '../../numeric/normal.js';
import { clamp, extent, filled, linspace } from '../../numeric/vector.js';
import type { Palette } from '../../report/palette.js';
import { fittedDistribution } from '../../uncertainty/fit.js';
import type { Uncertain } from '../../uncertainty/uncertain.js';
import type { Display } from '../../units/display.js';
import { formatChance, formatNumber } from '../../units/format.js';
import { axis, type Figure } from '../plots/figure.js';

export interface Sample {
  sorted: number[];
  /** Absent when all the results are the same. */
  number?: Uncertain;
  units: Display;
  palette: Palette;
}

const MOST_DOTS = 200;

export function histogram({ sorted, number, units, palette }: Sample): Figure {
  const [least, most] = [sorted[0], sorted.at(-1)!];
  const count = Math.min(40, Math.ceil(1.5 * Math.sqrt(sorted.length)));
  const width = (most - least) / count || least / 100;
  const counts = filled(count);
  for (const value of sorted) counts[Math.min(count - 1, Math.floor((value - least) / width))]++;
  const fitted = number && fittedDistribution(number, sorted);
  const bins = counts.map((y, i) => {
    const [from, to] = [least + i * width, least + (i + 1) * width];
    const [x1, x2] = [units.value(from, 'modulus'), units.value(to, 'modulus')];
    const expected = fitted ? sorted.length * (fitted.cdf(to) - fitted.cdf(from)) : y;
    const text = `${y} from ${units.number(from, 'modulus')} to ${units.text(to, 'modulus')}; the fit expects ${formatNumber(expected, 3)}`;
    return { x: (x1 + x2) / 2, x1, x2, y, expected, text };
  });
  const colour = palette.models.probability;
  return {
    plot: {
      x: axis(`Modulus (${units.unit('modulus')})`),
      y: axis('Results', {
        grid: true,
        tickFormat: (tick: number) => (Number.isInteger(tick) ? String(tick) : ''),
      }),
      marks: [
        rectY(bins, {
          x1: 'x1',
          x2: 'x2',
          y: 'y',
          fill: palette.faint,
          stroke: palette.paper,
          strokeWidth: 0.5,
        }),
        line(bins, { x: 'x', y: 'expected', stroke: colour, strokeWidth: 2 }),
        ruleY([0]),
      ],
    },
    spots: bins,
    legend: [
      { label: 'results', colour: palette.faint },
      { label: 'fit', colour, sign: '━' },
    ],
    note: '',
  };
}

/** On normal probability paper, which stretches the tails. */
export function probabilityPlot({ sorted, number, units, palette }: Required<Sample>): Figure {
  const n = sorted.length;
  const reach = Math.max(2, -probit(0.5 / n));
  const height = (chance: number): number => clamp(probit(chance), -reach, reach);
  const shown = (value: number): number => units.value(value, 'modulus');
  const [low, fitted, high] = (['low', 'middle', 'high'] as const).map((which) =>
    fittedDistribution(number, sorted, which),
  );
  const ranks =
    n <= MOST_DOTS
      ? sorted.keys()
      : new Set(linspace(-reach, reach, MOST_DOTS).map((z) => Math.floor(n * normalCdf(z))));
  const dots = [...ranks].map((i) => ({
    x: shown(sorted[i]),
    y: height((i + 0.5) / n),
    text: `${units.text(sorted[i], 'modulus')} is result ${i + 1} of ${n}; the fit has ${formatChance(fitted.cdf(sorted[i]))} below it`,
  }));
  const curve = linspace(-reach, reach, 120).map((y) => ({
    x: shown(fitted.quantile(normalCdf(y))),
    y,
  }));
  const ends = [fitted.quantile(normalCdf(-reach)), fitted.quantile(normalCdf(reach))];
  const [least, most] = extent([...ends, sorted[0], sorted[n - 1]]);
  const band = linspace(least, most, 160).map((value) => ({
    x: shown(value),
    y1: height(high.cdf(value)),
    y2: height(low.cdf(value)),
  }));
  const fifth = { x: shown(fitted.quantile(0.05)), y: probit(0.05) };
  const colour = palette.models.probability;
  const dashed = { stroke: palette.ink, strokeDasharray: '3 3' };
  const ticks = [0.001, 0.05, 0.5, 0.95, 0.999].map(probit).filter((z) => Math.abs(z) <= reach);
  return {
    plot: {
      marginLeft: 62,
      x: axis(`Modulus (${units.unit('modulus')})`),
      y: axis('Share below', {
        domain: [-reach, reach],
        ticks,
        grid: true,
        tickFormat: (z: number) => `${formatNumber(100 * normalCdf(z), 3)}%`,
      }),
      marks: [
        areaY(band, { x: 'x', y1: 'y1', y2: 'y2', fill: colour, fillOpacity: 0.15 }),
        dot(dots, { x: 'x', y: 'y', r: n > 50 ? 1.8 : 3, fill: palette.muted }),
        line(curve, { x: 'x', y: 'y', stroke: colour, strokeWidth: 2 }),
        ruleX([fifth], { x: 'x', y1: -reach, y2: 'y', ...dashed }),
        ruleY([fifth], { y: 'y', x1: shown(least), x2: 'x', ...dashed }),
      ],
    },
    spots: dots,
    legend: [
      { label: 'results', colour: palette.muted, sign: '●' },
      { label: 'fit, in its p-box', colour, sign: '━' },
      { label: '5th percentile', colour: palette.ink, sign: '┅' },
    ],
    note: '',
  };
}
