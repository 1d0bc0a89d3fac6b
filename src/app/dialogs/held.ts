// The usual answers to what holds a beam sideways.

import type { RestraintEntry } from '../../scenario/format.js';

export type Held = 'top' | 'centres' | 'middle' | 'none';

const BEAM = 'M8 10h64v8H8zM8 18l-3 6h6zM72 18l-3 6h6z';
const cross = (x: number, y: number): string => `M${x - 2.5} ${y - 2.5}l5 5m0-5-5 5`;

export const HELD: Record<Held, [label: string, path: string]> = {
  top: ['Boards or a slab, fixed on top', `${BEAM}M4 5h72v3H4z`],
  centres: [
    'Joists on top, at centres',
    BEAM + [14, 31, 48, 65].map((x) => `M${x - 1.5} 2h4v8h-4z`).join(''),
  ],
  middle: ['A brace at midspan', BEAM + cross(40, 6) + cross(40, 22)],
  none: ['Only the supports', BEAM],
};

export function restraintsOf(
  held: Held,
  middles: string[],
  centres?: string,
): RestraintEntry[] | undefined {
  if (held === 'middle') return middles.map((at) => ({ at }));
  return held === 'none'
    ? undefined
    : [{ edge: 'top', ...(held === 'centres' && { every: centres }) }];
}
