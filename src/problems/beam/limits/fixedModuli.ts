// A limit that is taken at moduli of its own, whichever box it is asked about.
import { weakMemo } from '../../../numeric/memo.js';
import type { Box } from '../../../uncertainty/box.js';
import type { Meshed, Prepared } from '../model/prepared.js';
import type { BeamLimit } from './kind.js';
import { kindOf, type Limit } from './limit.js';

export function prepareLimit(
  limit: Limit,
  prepared: Prepared,
  index: number,
): (design: Meshed) => BeamLimit {
  const { moduli } = limit;
  if (!moduli) return kindOf(limit).prepare(limit, prepared, index);
  const moved = (point: number[]): number[] =>
    prepared.numbers.labels.map((label, k) =>
      label.of === 'modulus' ? 1 / moduli[label.material] : point[k],
    );
  const own = weakMemo(({ lo, hi }: Box): Box => ({ lo: moved(lo), hi: moved(hi) }));
  const limitOf = kindOf(limit).prepare(limit, { ...prepared, whole: own(prepared.whole) }, index);
  return (design) => {
    const state = limitOf(design);
    return {
      always: state.always,
      jumps: state.jumps,
      modes: (box, floor) => state.modes(own(box), floor),
      follow: (key, box) => state.follow(key, own(box)),
      bound: (box, cancellation, enough) => state.bound(own(box), cancellation, enough),
      parts: (other) => state.parts(other),
    };
  };
}
