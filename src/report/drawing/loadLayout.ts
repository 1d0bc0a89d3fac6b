// Stacks loads above the beam, so that neither they nor their labels overlap.
import { extent, indices, sum, type Range } from '../../numeric/vector.js';
import type { Frame } from './frame.js';
import { beside, extentOf, isFree, textWidth } from './labels.js';
import type { LoadMark } from './loadMarks.js';

export interface LoadLayout {
  /** For each mark: its layer if it is a line load, and else the line of its label above all layers. */
  levels: number[];
  /** The height of each layer, from the beam upward. */
  layers: number[];
  height: number;
}

export const LINE_HEIGHT = 16;
/** Half the width of the symbol at the top of a concentrated load. */
export const symbolReach = ({ load }: LoadMark): number =>
  load.type === 'point' ? 2 : load.type === 'moment' ? 11 : 22;
export const isSpread = ({ from, to }: LoadMark): boolean => to > from;

/** First fit: the lowest level on which each stretch is clear of those before it. */
function pack(stretches: Range[]): number[] {
  const levels: Range[][] = [];
  return stretches.map((stretch) => {
    const free = levels.findIndex((taken) => isFree(stretch, taken));
    const level = free < 0 ? levels.length : free;
    (levels[level] ??= []).push(stretch);
    return level;
  });
}

function roomFor(mark: LoadMark, { x, width }: Pick<Frame, 'x' | 'width'>): Range {
  const reach = isSpread(mark) ? 0 : symbolReach(mark);
  const own: Range = [x(mark.from) - reach, x(mark.to) + reach];
  const [text] = mark.pieces[0].texts;
  if (isSpread(mark) && textWidth(text) + 8 <= own[1] - own[0]) return own;
  const side = beside({ text, colour: '' }, own, 0)
    .map(extentOf)
    .find(([from, to]) => from >= 0 && to <= width);
  return side ? extent([...own, ...side]) : [0, width];
}

/** Past `most` levels, labels no longer get room of their own, and in the end loads share a layer. */
export function loadLayout(
  marks: LoadMark[],
  frame: Pick<Frame, 'x' | 'width'>,
  most = { layers: Infinity, lines: Infinity },
): LoadLayout {
  const count = (levels: number[]): number => Math.max(-1, ...levels) + 1;
  const spread = marks.filter(isSpread);
  const concentrated = marks.filter((mark) => !isSpread(mark));
  let layerOf = pack(spread.map((mark) => roomFor(mark, frame)));
  if (count(layerOf) > most.layers)
    layerOf = pack(spread.map(({ from, to }) => [from, to])).map((layer) => layer % most.layers);
  let lineOf = pack(concentrated.map((mark) => roomFor(mark, frame)));
  if (count(lineOf) > most.lines) lineOf = lineOf.map(() => 0);

  const varies = ({ load }: LoadMark): boolean =>
    load.type === 'distributed' && load.intensity !== load.endIntensity;
  const layers = indices(count(layerOf)).map((layer) =>
    spread.some((mark, i) => layerOf[i] === layer && varies(mark)) ? 24 : LINE_HEIGHT,
  );
  return {
    levels: marks.map((mark) =>
      isSpread(mark) ? layerOf[spread.indexOf(mark)] : lineOf[concentrated.indexOf(mark)],
    ),
    layers,
    height: sum(layers) + LINE_HEIGHT * count(lineOf) + (concentrated.length > 0 ? 4 : 0),
  };
}
