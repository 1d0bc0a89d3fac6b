import { LIMITS } from './limits.js';
import type { AnyScenario } from './format.js';

/** The text of a scenario's file. It is indented, unless that would take it past the size limit. */
export function writeScenario(scenario: AnyScenario): string {
  const indented = `${JSON.stringify(scenario, null, 2)}\n`;
  return new TextEncoder().encode(indented).length <= LIMITS.scenarioBytes
    ? indented
    : JSON.stringify(scenario);
}
