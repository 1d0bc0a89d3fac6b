import { LIMITS } from './limits.js';
import type { Scenario } from './types.js';

/** The text of a scenario's file. It is indented, unless that would take it past the size limit. */
export function writeScenario(scenario: Scenario): string {
  const indented = `${JSON.stringify(scenario, null, 2)}\n`;
  return new TextEncoder().encode(indented).length <= LIMITS.scenarioBytes
    ? indented
    : JSON.stringify(scenario);
}
