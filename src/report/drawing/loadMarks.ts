// What is drawn and written of each load: as it was given, or as it acts in the worst case of a check.
import { baysOf, isWeight, type Load } from '../../fem/member.js';
import { AGREEMENT } from '../../numeric/tolerances.js';
import type { Beam } from '../../problems/beam/beam.js';
import type { Working } from '../../problems/beam/working/working.js';
import type { Display } from '../../units/display.js';
import { formatNumber } from '../../units/format.js';
import { DARK, type Palette } from '../palette.js';
import { spanText } from '../words.js';

export type Pattern = Pick<Working, 'factors' | 'scales'>;

/** A stretch of a load that one number multiplies. For a concentrated load, both ends are its position. */
export interface Piece {
  from: number;
  to: number;
  times: number;
  /** Its label, in shorter and shorter forms. */
  texts: string[];
}

export interface LoadMark {
  load: Load;
  from: number;
  to: number;
  pieces: Piece[];
}

/** None is red, which is kept for a check that fails. */
const CASE_COLOURS = {
  light: ['#586374', '#0a7383', '#7d6200', '#6d4bb0', '#33772f', '#1f5fb0'],
  dark: ['#a3adbd', '#63cfdf', '#dcc465', '#c0a6f7', '#8fd488', '#86b8f7'],
};

export function caseColour({ paper }: Palette, index: number): string {
  const colours = CASE_COLOURS[paper === DARK.paper ? 'dark' : 'light'];
  return colours[index % colours.length];
}

function extentOfLoad({ length }: Beam, load: Load): [number, number] {
  if (load.type === 'distributed') return [load.from, load.to];
  return 'at' in load ? [load.at, load.at] : [0, length];
}

/** A line load's intensity at a position. Weight counts as uniform. */
export function intensityAt(load: Load, at: number): number {
  if (load.type !== 'distributed') return 1;
  const share = (at - load.from) / (load.to - load.from);
  return load.intensity + share * (load.endIntensity - load.intensity);
}

/** An arrow shows the direction of a force or a couple, so these have no sign. */
function valueText(load: Load, { from, to, times }: Omit<Piece, 'texts'>, units: Display): string {
  if (load.type === 'moment') return units.text(Math.abs(times * load.moment), 'moment');
  if ('force' in load) return units.text(Math.abs(times * load.force), 'force');
  if (isWeight(load)) return `${times === 1 ? '' : `${formatNumber(times)} × `}own weight`;
  const ends = spanText([from, to], (at) =>
    units.number(times * intensityAt(load, at), 'intensity'),
  );
  return `${ends} ${units.unit('intensity')}`;
}

function scaleText({ loadCases }: Beam, load: Load): string {
  const { min, max } = loadCases[load.case].scale.cuts[0];
  return min === 1 && max === 1 ? '' : ` × ${spanText([min, max], formatNumber)}`;
}

/** Neighbouring bays with the same multiplier make one piece. A load on a support is in the bay on its left. */
function stretches(beam: Beam, load: Load, pattern?: Pattern): Omit<Piece, 'texts'>[] {
  const [from, to] = extentOfLoad(beam, load);
  if (!pattern) return [{ from, to, times: 1 }];
  const pieces: Omit<Piece, 'texts'>[] = [];
  baysOf(beam).forEach((bay, b) => {
    const inside = from < to ? from < bay.to && to > bay.from : from <= bay.to && !pieces[0];
    if (!inside) return;
    const product = pattern.factors[load.case] * pattern.scales[load.case][b];
    const times = Math.abs(product) < AGREEMENT ? 0 : product;
    const last = pieces.at(-1);
    if (last?.times === times) last.to = Math.min(to, bay.to);
    else pieces.push({ from: Math.max(from, bay.from), to: Math.min(to, bay.to), times });
  });
  return pieces;
}

/** Whether it is nothing in every case: its size is zero, or its case never acts. */
function isZero({ loadCases }: Beam, load: Load): boolean {
  const { min, max } = loadCases[load.case].scale.cuts[0];
  if (min === 0 && max === 0) return true;
  if (load.type === 'distributed') return load.intensity === 0 && load.endIntensity === 0;
  return 'force' in load ? load.force === 0 : load.type === 'moment' && load.moment === 0;
}

/** With `terse`, a lone load case is not named, and own weight joins a load of its case along the whole beam. */
export function loadMarks(
  beam: Beam,
  units: Display,
  terse: boolean,
  pattern?: Pattern,
): LoadMark[] {
  const loads = beam.loads.filter((load) => !isZero(beam, load));
  const weights = loads.filter(isWeight);
  const carrierOf = (weight: Load): Load | undefined =>
    loads.find(
      (load) =>
        terse &&
        weights.length === 1 &&
        load.type === 'distributed' &&
        load.case === weight.case &&
        load.from === 0 &&
        load.to === beam.length,
    );
  const carrier = weights[0] && carrierOf(weights[0]);
  const drawn = loads.filter((load) => !(carrier && isWeight(load)));
  return drawn
    .toSorted((a, b) => a.case - b.case)
    .map((load): LoadMark => {
      const { name, bySpan } = beam.loadCases[load.case];
      const named = terse && beam.loadCases.length === 1 ? '' : `${name}: `;
      const scale = pattern ? '' : scaleText(beam, load);
      const apart = scale.includes(' to ') && bySpan ? ', span by span' : '';
      const pieces = stretches(beam, load, pattern).map((piece): Piece => {
        if (piece.times === 0) return { ...piece, texts: [`no ${name}`] };
        const own = valueText(load, piece, units);
        const weight = load === carrier ? ` + ${valueText(weights[0], piece, units)}` : '';
        const value = scale && weight ? `(${own}${weight})${scale}` : own + weight + scale;
        return { ...piece, texts: [named + value + apart, named + value, value] };
      });
      const [from, to] = extentOfLoad(beam, load);
      return { load, from, to, pieces };
    });
}
