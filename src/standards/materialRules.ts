// Which standard a material follows, and whether it reaches a piece of that material.

import type { MaterialKind } from '../catalogue/material.js';
import { aisc360 } from './aisc360.js';
import { en1993 } from './en1993.js';
import { en1995 } from './en1995.js';
import { nds } from './nds.js';
import type { MaterialRules, Piece } from './resistance.js';
import type { Rules } from './rules.js';

export function materialRules(
  { standard }: Pick<Rules, 'standard'>,
  kind: MaterialKind,
): MaterialRules {
  if (standard === 'EN') return kind === 'steel' ? en1993 : en1995;
  return kind === 'steel' ? aisc360 : nds;
}

/** Why the rules do not reach this piece, with the cure. Undefined if they do. */
export function refusalOf(piece: Piece, rules: Rules): string | undefined {
  if (piece.kind !== 'steel' && piece.section.shape !== 'rectangle')
    return 'The rules for wood reach rectangles only. Give a width and a height, or write limits by hand.';
  return materialRules(rules, piece.kind).refusal?.(piece, rules);
}
