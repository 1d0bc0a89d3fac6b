// The table of the kinds of limit.
import type { Member } from '../../../fem/member.js';
import type { BucklingLimit } from './buckling/stability.js';
import type { LimitKind } from './kind.js';
import { bearing, type BearingLimit } from './kinds/bearing.js';
import { buckling } from './kinds/buckling.js';
import { frequency, type FrequencyLimit } from './kinds/frequency.js';
import { resistance, type ResistanceLimit } from './kinds/resistance.js';
import { displacement, type DisplacementLimit } from './kinds/displacement.js';
import { stress, type StressLimit } from './kinds/stress.js';

interface Limits {
  displacement: DisplacementLimit;
  stress: StressLimit;
  resistance: ResistanceLimit;
  bearing: BearingLimit;
  buckling: BucklingLimit;
  frequency: FrequencyLimit;
}

const KINDS: { [K in keyof Limits]: LimitKind<Limits[K]> } = {
  displacement,
  stress,
  resistance,
  bearing,
  buckling,
  frequency,
};

export type Limit = Limits[keyof Limits];

export const kindOf = <K extends keyof Limits>(
  limit: Limits[K] & { kind: K },
): LimitKind<Limits[K]> => KINDS[limit.kind];

/** What a type of limit is called, or undefined if it does not suit this member. */
export function titleOf(type: Limit['type'], member: Member['kind']): string | undefined {
  const titles: Partial<LimitKind<Limit>['titles']>[] = Object.values(KINDS).map(
    (kind) => kind.titles,
  );
  return titles.find((own) => own[type])![type]![member];
}

/** As a rating's `governs` names it. */
export const identifierOf = ({ id, name, type }: Limit): string => id ?? name ?? type;
