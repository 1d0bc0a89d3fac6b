// What the reader makes of the work as it stands.
import { cureFailureCost } from '../../scenario/cure.js';
import { ScenarioError } from '../../scenario/error.js';
import type { ScenarioV3 } from '../../scenario/format.js';
import { checkDraft, readData } from '../../scenario/read.js';
import { priceOf } from '../../units/price.js';
import type { State, Work } from './store.js';

type Reading = Pick<State, 'spec' | 'faults' | 'warnings'>;

/** The least multiple of the dearest design that is used for a failure. */
const JUST_DEARER = 1.001;

function read(data: () => unknown): Reading {
  try {
    const draft = checkDraft(data());
    return 'faults' in draft
      ? { spec: undefined, faults: draft.faults, warnings: [] }
      : { spec: draft.spec, faults: [], warnings: draft.warnings };
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    return { spec: undefined, faults: error.faults, warnings: [] };
  }
}

/** A beam that has outgrown its failure cost is still answered, with the nearest cost that makes sense. */
function despiteFailureCost(scenario: ScenarioV3, { faults }: Reading): Reading | undefined {
  if (!('segments' in scenario) || faults.length !== 1) return undefined;
  const { objective } = scenario;
  if (objective?.type !== 'cost' || !(priceOf(objective.failureCost) > 0)) return undefined;
  if (!cureFailureCost(scenario, faults)) return undefined;
  const { spec, warnings } = read(() => ({
    ...scenario,
    objective: { type: 'cost', failureFactor: JUST_DEARER, of: 'dearest' },
  }));
  if (!spec || priceOf(objective.failureCost) > -spec.penalty) return undefined;
  const message = `${faults[0].message} Until then a failure counts as just above that, which makes the bolder design as bold as it can be.`;
  return { spec, faults: [], warnings: [{ ...faults[0], message }, ...warnings] };
}

export function readingOf({ scenario, source }: Work): Reading {
  if (source !== undefined) return read(() => readData(source));
  const reading = read(() => scenario);
  return despiteFailureCost(scenario, reading) ?? reading;
}
