// What to say of a key that the format does not know in its place.
import { quote } from '../units/quote.js';
import type { Path } from './error.js';
import { hintFor } from './names.js';

/** Keys that are misplaced rather than misspelt: where they stand, what they are, and the cure. */
const MISPLACED: [RegExp, RegExp, string][] = [
  [
    /^limits\.(stress|shear)$/,
    /^max$/,
    'What is allowed is the strength of each material, times "strengthFactor".',
  ],
  [
    /^limits\.(deflection|elongation|frequency)$/,
    /^strengthfactor$/,
    'Only a check of stress, shear or buckling has one.',
  ],
  [/^limits\.elongation$/, /^overhang$/, 'A bar has no overhang.'],
  [/^limits$/, /^(bending|moment|strength)$/, 'Bending strength is checked by "stress".'],
  [
    /^supports$/,
    /^stiffness$/,
    'Only a spring has a stiffness. Make this support a spring, or remove it.',
  ],
  [/^loads$/, /^(scale|byspan)$/, 'It belongs to a load case, under "loadCases".'],
  [/^objective$/, /^failurecost$/, 'Only the cost objective has one.'],
  [/section$/, /^(shape|type)$/, 'The dimensions that you give decide the shape. Remove it.'],
  [/section$/, /^name$/, 'Give a standard section by its name alone, as in "section": "IPE 200".'],

  [/oneOf$/, /^oneof$/, 'Each option is one section. List the sections by name.'],
];

/** `path` leads to the object that has the key. */
export function unknownKey(typed: string, path: Path, known: string[]): string {
  const place = path.filter((key) => typeof key === 'string').join('.');
  const cure = MISPLACED.find(([where, key]) => where.test(place) && key.test(typed.toLowerCase()));
  return `${quote(typed)} is not a key here. ${cure?.[2] ?? hintFor(typed, known)}`;
}
