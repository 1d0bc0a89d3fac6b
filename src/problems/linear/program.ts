// A linear program with uncertain numbers, as plain data, already checked.
import type { Uncertain } from '../../uncertainty/uncertain.js';

export interface ProgramConstraint {
  /** `variable` is an index into the program's variables. */
  terms: { variable: number; coefficient: Uncertain }[];
  /** Every number of an `equals` constraint is exact. */
  relation: 'atMost' | 'atLeast' | 'equals';
  bound: Uncertain;
}

export interface Program {
  problem: 'linear';
  name: string;
  description: string;
  variables: { name: string; gain: number; min: number; max: number }[];
  constraints: ProgramConstraint[];
  penalty: number;
  /** Values are in the order of the variables. */
  designs: { name: string; values: number[] }[];
}
