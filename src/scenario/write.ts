import { LIMITS } from './limits.js';
import type { ScenarioV3 } from './format.js';

/** The text of a scenario's file. It is indented, unless that would take it past the size limit. */
export function writeScenario(scenario: ScenarioV3): string {
  const indented = `${JSON.stringify(scenario, null, 2)}\n`;
  return new TextEncoder().encode(indented).length <= LIMITS.scenarioBytes
    ? indented
    : JSON.stringify(scenario);
}
