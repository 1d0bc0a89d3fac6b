// What each kind of limit provides. A kind is one file in kinds/, and a line in limit.ts.
import type { FailureMode, LimitState, ModeKey } from '../../../decision/core/limitState.js';
import type { Quantity } from '../../../fem/element.js';
import type { Member } from '../../../fem/member.js';
import type { StiffnessSolver } from '../../../fem/stiffness.js';
import type { Cancellation } from '../../../numeric/cancellation.js';
import type { Combination } from '../../../standards/rules.js';
import type { Box } from '../../../uncertainty/box.js';
import type { Display } from '../../../units/display.js';
import type { BeamModel, Material, Strength } from '../model/beam.js';
import type { Arrangement } from '../model/patterns.js';
import type { Meshed, Prepared } from '../model/prepared.js';
import type { Step } from '../working/steps.js';
import type { Working } from '../working/working.js';

export type CheckId =
  | 'deflection.variable'
  | 'deflection.total'
  | 'bending'
  | 'tension'
  | 'shear'
  | 'buckling'
  | 'bearing'
  | 'frequency';

/** What every limit has. Its `kind` says which file works it out, and its `type` is what the output calls it. */
export interface LimitBase {
  name?: string;
  /** Of one that rules made. */
  id?: CheckId;
  /** It takes the worst of these, each in its worst pattern. A limit that was written has one, patterned only beside rules. */
  combinations: Combination[];
  /** Whether it must be met on the whole interval box, under every model. */
  always: boolean;
  /** Where its limit and factors come from. */
  note?: string;
  /** In the usual calculation, of an `always` limit: the moduli, by material, that it takes in place of the beam's. */
  moduli?: number[];
}

/** Of a limit that was written, which has one combination. */
export const writtenFactors = ({ combinations }: LimitBase): number[] => combinations[0].factors;

export const isPatterned = ({ combinations }: LimitBase): boolean =>
  combinations[0].relief !== undefined;

/** A property of each section or material, which the reader then asks for. */
export type Need =
  | 'area'
  | 'inertia'
  | 'sectionModulus'
  | 'shearArea'
  | 'lateralInertia'
  | 'torsionConstant'
  | 'depth'
  | 'density'
  | 'shearModulus'
  | Strength;

export interface LimitKind<L extends LimitBase & { type: string }> {
  /** For each of its types: what it is called in a bar and in a beam, if it suits that member. */
  titles: Record<L['type'], Partial<Record<Member['kind'], string>>>;
  /** A name that has one of these words says what is checked. */
  keywords: RegExp;
  /** Whether each segment meets it by itself. It can then jump as a segment vanishes, or a joint passes a load. */
  bySegment: boolean;
  /** Whether its loads are those of strength, which the factored reactions then cover. */
  ofStrength: boolean;
  /** The result along the member that it caps, if it is one. */
  quantity(limit: L, beam: BeamModel): Quantity | undefined;
  /** Of a segment of this material. */
  needs(limit: L, beam: BeamModel, material: Material): Need[];
  /** Whether the usual calculation takes this material's least modulus, and not its likely one. */
  leastModulus?(material: Material): boolean;
  /** Its worst case and its bound, for any lengths. `index` is its place among the beam's limits. */
  prepare(limit: L, prepared: Prepared, index: number): (design: Meshed) => BeamLimit;
  /** The same limit, with each utilisation divided by `times`. */
  eased(limit: L, times: number): L;
  /** What it allows, for the list of inputs. */
  allowance(limit: L, beam: BeamModel, units: Display): string;
  /** In a worked case: the value, and the most that it may be. */
  compared(limit: L, working: Working, units: Display): [value: string, limit: string];
  /** From the loads of a worked case to that value. */
  steps(limit: L, beam: BeamModel, working: Working, units: Display): Step[];
  /** What would let a design pass that uses it `most` times over: "a limit of 12 mm". */
  cure(limit: L, beam: BeamModel, most: number, units: Display): string;
}

/** One way in which a beam exceeds a limit. */
export interface BeamMode extends FailureMode {
  /** The utilisation, and where along the beam it occurs. */
  value: number;
  at: number;
  arrangement: Arrangement;
  /** Why the rules do not pass it, where that is not its load. */
  reason?: string;
  within(box: Box): BeamMode;
  /** The limit's highest utilisation at this point, under these loads, by a second method. */
  recomputed(solve: StiffnessSolver): number;
  working(): Promise<Working>;
}

/** One limit of one design. */
export interface BeamLimit extends LimitState {
  modes(box: Box, floor: number): BeamMode[];
  follow(key: ModeKey, box: Box): BeamMode | undefined;
  bound(
    box: Box,
    cancellation: Cancellation,
    enough?: number,
  ): Promise<{ worst: BeamMode; bound: number }>;
}

/** `eased`, for a limit with a factor on its strength. */
export const withMoreStrength = <L extends { strengthFactor: number }>(
  limit: L,
  times: number,
): L => ({ ...limit, strengthFactor: times * limit.strengthFactor });
