// The loads of one worked case, and the reactions that balance them.
import { SLACK } from '../../numeric/tolerances.js';
import { groupIndices, sum } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import {
  lineLoads,
  pointLoads,
  type LineLoad,
  type Multiplier,
} from '../../problems/beam/working/appliedLoads.js';
import { factor, figure, sumText, type Step } from '../../problems/beam/working/steps.js';
import type { Working } from '../../problems/beam/working/working.js';
import type { Display } from '../../units/display.js';
import { reactionTexts } from '../tables.js';

/** "1.5 × 0.8 × ", leaving out what is 1. */
function multiplierText({ factor: own, scale }: Multiplier): string {
  return [own, scale]
    .filter((value) => figure(value) !== '1')
    .map((value, i) => `${i > 0 ? factor(value) : figure(value)} × `)
    .join('');
}

/** "1.35 × (0.4 + 0.05) + 1.5 × 1.2 = 2.408 kN/m". */
function intensityText({ terms, intensity }: LineLoad, end: number, units: Display): string {
  const cases = groupIndices(terms, ({ loadCase }) => loadCase).map((group) => {
    const parts = group.map((i) => figure(units.value(terms[i].intensity[end], 'intensity')));
    const by = multiplierText(terms[group[0]]);
    const bracketed = by && (parts.length > 1 || parts[0].startsWith('−'));
    return bracketed ? `${by}(${sumText(parts)})` : by + sumText(parts);
  });
  const total = figure(units.value(intensity[end], 'intensity'));
  const formula = sumText(cases);
  return `${formula === total ? '' : `${formula} = `}${total} ${units.unit('intensity')}`;
}

export function loadSteps(beam: Beam, working: Working, units: Display): Step[] {
  const at = (position: number): string => units.text(position, 'span');
  const [lines, points] = [lineLoads(beam, working), pointLoads(beam, working)];
  const lineTexts = lines.map((line) => {
    const [start, end] = [0, 1].map((which) => intensityText(line, which, units));
    return start === end
      ? `w = ${start}, from ${at(line.from)} to ${at(line.to)}`
      : `w = ${start} at ${at(line.from)}, varying to ${end} at ${at(line.to)}`;
  });
  const pointTexts = points.map((load) => {
    const by = multiplierText(load);
    const formula = by && `${by}${factor(units.value(load.given, load.of))} = `;
    const value = `${figure(units.value(load.value, load.of))} ${units.unit(load.of)}`;
    return `${load.of === 'force' ? 'P' : 'Anticlockwise couple'} = ${formula}${value}, at ${at(load.at)}`;
  });
  const forces = [
    ...lines.map(({ from, to, intensity }) => (sum(intensity) * (to - from)) / 2),
    ...points.flatMap(({ of, value }) => (of === 'force' ? [value] : [])),
  ];
  const total = Math.abs(sum(forces)) > SLACK * sum(forces.map(Math.abs)) ? sum(forces) : 0;
  const balance = ` They balance ${units.text(Math.abs(total), 'force')} of load.`;
  const loads = [...lineTexts, ...pointTexts];
  return [
    ['Loads', ...(loads.length > 0 ? loads : ['None'])],
    [
      'Reactions',
      `${reactionTexts(beam, working, units).join('; ')}.${beam.supports.length > 1 ? balance : ''}`,
    ],
  ];
}
