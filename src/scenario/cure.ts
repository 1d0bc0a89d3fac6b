// An edit may make the dearest design cost more than a failure. The app takes the edit, and offers this.
import { DEFAULT_FAILURE_FACTOR } from './beam/objective.js';
import { contextOf } from './beam/context.js';
import { createFindings, type Fault } from './error.js';
import type { BeamScenarioV3 } from './format.js';

export interface Cure {
  /** For a button. */
  label: string;
  /** The field whose fault it cures. */
  field: string;
  scenario: BeamScenarioV3;
}

/** The scenario with a failure made dear enough again, if that is among its `faults`. */
export function cureFailureCost(scenario: BeamScenarioV3, faults: Fault[]): Cure | undefined {
  const { objective } = scenario;
  const field = objective?.type === 'length' ? 'objective.penalty' : 'objective.failureCost';
  if (!objective || faults.every((fault) => fault.field !== field)) return undefined;
  if (objective.type !== 'length') {
    const failureFactor = DEFAULT_FAILURE_FACTOR;
    return {
      label: `Let a failure cost ${failureFactor} times the dearest design`,
      field,
      scenario: { ...scenario, objective: { type: objective.type, failureFactor, of: 'dearest' } },
    };
  }
  // No length is below zero.
  const { length, show } = contextOf(scenario, createFindings());
  const penalty = show(-length);
  return length > 0
    ? {
        label: `Make the penalty ${penalty}`,
        field,
        scenario: { ...scenario, objective: { ...objective, penalty } },
      }
    : undefined;
}
