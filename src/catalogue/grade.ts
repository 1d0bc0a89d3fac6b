// What a standard needs to know of a material, besides its numbers.

export const MATERIAL_KINDS = ['steel', 'timber', 'glulam', 'lvl'] as const;
export type MaterialKind = (typeof MATERIAL_KINDS)[number];

/** What is known of a material because it is of a named grade. */
export interface Grade {
  name: string;
  /** The standards that its figures are for. */
  system: 'EN' | 'US';
  hardwood?: boolean;
  /** Whether its bending strength has the size factor C_F in it already. */
  sized?: boolean;
  /** Its bending strength in hogging, as a share of that in sagging. */
  hogging?: number;
}
