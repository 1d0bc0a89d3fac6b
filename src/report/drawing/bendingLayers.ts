// What a bent beam has besides its segments: supports, loads and the band of its deflected shape.
import type { Load } from '../../fem/member.js';
import { clamp, linspace, type Range } from '../../numeric/vector.js';
import { tightestLimit } from '../words.js';
import { OVERRUN, type Frame } from './frame.js';
import {
  arrow,
  rectangle,
  spaced,
  type DrawnRow,
  type Label,
  type Patch,
  type Point,
} from './shapes.js';

export const LOAD_HEIGHT = 19;

export function drawSupports({ beam, palette, axis, half, x }: Frame, row: DrawnRow): void {
  const base = axis + half;
  for (const { type, at } of beam.supports) {
    const centre = x(at);
    if (type === 'fixed') {
      const from = at === 0 ? centre - 8 : at === beam.length ? centre : centre - 4;
      row.solids.push({
        from,
        to: from + 8,
        height: 2 * half + 14,
        depth: 2 * half + 1,
        round: false,
        colour: palette.faint,
      });
      continue;
    }
    const drop = type === 'pin' ? 12 : 8;
    row.patches.push({
      points: [
        [centre, base],
        [centre + 7, base + drop],
        [centre - 7, base + drop],
      ],
      colour: palette.muted,
      opacity: 1,
    });
    if (type === 'roller')
      row.patches.push(
        rectangle([centre - 8, base + 10.5], [centre + 8, base + 12], palette.muted),
      );
  }
}

/** Half a turn over the beam, with its head at the end that the moment turns towards. */
function turn(centre: number, base: number, anticlockwise: boolean, colour: string): Patch[] {
  const arc = (radius: number): Point[] =>
    linspace(0, Math.PI, 13).map((angle) => [
      centre + radius * Math.cos(angle),
      base - 5 - radius * Math.sin(angle),
    ]);
  const head = centre + (anticlockwise ? -8 : 8);
  return [
    { points: [...arc(9), ...arc(7.3).reverse()], colour, opacity: 1 },
    {
      points: [
        [head - 4, base - 6],
        [head + 4, base - 6],
        [head, base + 1],
      ],
      colour,
      opacity: 1,
    },
  ];
}

function drawLoad(
  { units, palette, axis, half, x }: Frame,
  load: Load,
  layer: number,
  patches: Patch[],
): { at: number; text: string } | undefined {
  const base = axis - half - 3;
  const push = (at: number, height: number, size: number, colour: string, scale: number): void => {
    const [tail, tip] = size > 0 ? [base - height, base] : [base, base - height];
    if (size !== 0) patches.push(arrow([at, tail], [at, tip], colour, scale));
  };
  if (load.type === 'point') {
    push(x(load.at), LOAD_HEIGHT - 3, load.force, palette.ink, 1);
    return { at: x(load.at), text: units.text(Math.abs(load.force), 'force') };
  }
  if (load.type === 'moment') {
    patches.push(...turn(x(load.at), base, load.moment > 0, palette.ink));
    return { at: x(load.at), text: units.text(Math.abs(load.moment), 'moment') };
  }
  if (load.type !== 'distributed') return undefined;
  const [from, to] = [x(load.from), x(load.to)];
  const height = [11, 16, 7][layer % 3];
  for (const at of linspace(from, to - 3 * Math.min(layer, 2), 2 + Math.floor((to - from) / 28)))
    push(at + 3 * Math.min(layer, 2), height, load.intensity, palette.muted, 0.55);
  patches.push(rectangle([from, base - height - 0.5], [to, base - height + 0.5], palette.muted));
  return {
    at: from + [0.62, 0.3, 0.85][layer % 3] * (to - from),
    text: units.text(load.intensity, 'intensity'),
  };
}

/** How many earlier distributed loads this one overlaps, so that it can be drawn at another height. */
function layerOf(loads: Load[], i: number): number {
  const load = loads[i];
  return loads
    .slice(0, i)
    .filter(
      (other) =>
        load.type === 'distributed' &&
        other.type === 'distributed' &&
        other.from < load.to &&
        load.from < other.to,
    ).length;
}

export function drawLoads(frame: Frame, row: DrawnRow): void {
  const { beam, palette, axis, half, width } = frame;
  const notes = beam.loads.flatMap(
    (load, i) => drawLoad(frame, load, layerOf(beam.loads, i), row.patches) ?? [],
  );
  if (beam.loads.some(({ type }) => type === 'selfWeight'))
    notes.push({ at: frame.x(0.88 * beam.length), text: '+ self-weight' });
  const labels = notes.map(({ at, text }): Label => ({
    at: [at, axis - half - LOAD_HEIGHT - 7],
    text,
    colour: palette.ink,
    anchor: 'middle',
  }));
  if (frame.first) row.labels.push(...spaced(labels, width));
}

/** `level` is where no deflection is drawn; `limits` says on which sides the limit is marked. */
export function drawDeflection(
  frame: Frame,
  row: DrawnRow,
  band: { at: number; range: Range }[],
  level: number,
  limits: number[],
): void {
  const { beam, palette, gain, x } = frame;
  const most = OVERRUN.deflection * tightestLimit(beam);
  const between = (
    low: number,
    high: number,
    colour: string,
    opacity: number,
    thickness: number,
  ): Patch => {
    const edge = (end: number): Point[] =>
      band.map(({ at, range }) => [
        x(at),
        level + gain * clamp(range[end], low, high) + (end - 0.5) * thickness,
      ]);
    return { points: [...edge(0), ...edge(1).reverse()], colour, opacity };
  };
  const [left, right] = [x(0), x(beam.length)];
  row.patches.push(
    rectangle([left, level - 0.5], [right, level + 0.5], palette.faint),
    between(-most, most, palette.muted, 0.6, 1),
  );
  for (const sign of limits) {
    const y = level + sign * gain * tightestLimit(beam);
    for (let from = left; from < right; from += 9)
      row.patches.push(
        rectangle([from, y - 0.5], [Math.min(right, from + 5), y + 0.5], palette.ink, 0.75),
      );
    row.labels.push({ at: [right + 5, y], text: 'limit', colour: palette.muted, anchor: 'start' });
    const [low, high] = [sign * tightestLimit(beam), sign * most].sort((a, b) => a - b);
    if (
      band.some(({ range }) =>
        range.some((value) => sign * value > tightestLimit(beam) * (1 + 1e-6)),
      )
    )
      row.patches.push(between(low, high, palette.danger, 0.9, 0.01));
  }
}
