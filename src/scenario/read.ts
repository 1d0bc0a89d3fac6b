// From text to a scenario, and from a scenario to SI.
import { decode } from './decode.js';
import { quote } from '../units/quote.js';
import { createFindings, refuse, ScenarioError, type Fault, type Findings } from './error.js';
import type { BeamScenarioV3, ScenarioV3 } from './format.js';
import { flatten, messageFor } from './issues.js';
import { readJson } from './json.js';
import { legacyText } from './legacyText.js';
import { FORMAT_VERSION, LIMITS } from './limits.js';
import { SCHEMAS } from './schema.js';
import type { Spec } from './spec.js';
import { isRecord, keyword, looseGet, setAt, tidy } from './tidy.js';
import { toBeam } from './toBeam.js';
import { toGraph } from './toGraph.js';
import { toProgram } from './toProgram.js';
import { reviewTyped, type TypedValue } from './typedValues.js';
import type { Scenario } from './types.js';

export interface Checked {
  /** As given, but with the format's own spelling of keys and keywords, and prices as numbers. */
  scenario: ScenarioV3;
  spec: Spec;
  warnings: Fault[];
}

/** A scenario of the right shape, whose values may still be at fault. */
export type Draft = Checked | { scenario: ScenarioV3; faults: Fault[] };

function schemaFor(data: unknown): (typeof SCHEMAS)[keyof typeof SCHEMAS] {
  if (!isRecord(data)) refuse('', 'A scenario is a JSON object, in { }. Start from a preset.');
  const version = Number(String(looseGet(data, 'version')));
  if (version > FORMAT_VERSION) {
    refuse(
      'version',
      `This is version ${version} of the format, from a newer Credal Beam; this one reads up to version ${FORMAT_VERSION}. Update Credal Beam to open it.`,
    );
  }
  const problem = keyword(looseGet(data, 'problem') ?? 'beam', Object.keys(SCHEMAS));
  if (problem !== 'beam' && problem !== 'linear' && problem !== 'path') {
    refuse(
      'problem',
      `${quote(JSON.stringify(problem).replaceAll('"', ''))} is not a known problem. Give "beam", "linear" or "path".`,
    );
  }
  return SCHEMAS[problem];
}

function toSpec(scenario: ScenarioV3, findings: Findings): Spec {
  if (scenario.problem === 'linear') return toProgram(scenario, findings);
  return scenario.problem === 'path' ? toGraph(scenario, findings) : toBeam(scenario, findings);
}

/** Throws only if the data does not even have a scenario's shape. */
export function checkDraft(data: unknown): Draft {
  const findings = createFindings();
  const schema = schemaFor(data);
  const typed: TypedValue[] = [];
  const scenario = tidy(schema, data, [], { findings, typed }) as ScenarioV3;
  // A beam whose segments name grades needs no list of materials.
  if (schema === SCHEMAS.beam) (scenario as BeamScenarioV3).materials ??= {};
  const lostKeys = findings.faults.length > 0;
  const issues =
    schema
      .safeParse(scenario, { error: messageFor })
      .error?.issues.flatMap((issue) => flatten(issue)) ?? [];
  for (const { path, message } of issues) findings.fault(path, message);
  if (issues.some(({ structural }) => structural)) throw new ScenarioError(findings.faults);
  const prices = reviewTyped(typed, findings);
  // A scenario at fault stays as typed. Its copy has NaN there, so the checks across fields can run.
  const readable = findings.faults.length > 0 ? structuredClone(scenario) : scenario;
  for (const { path, value } of prices) setAt(readable, path, value);
  for (const { path } of issues) setAt(readable, path, NaN);
  const spec = toSpec(readable, findings);
  if (lostKeys) throw new ScenarioError(findings.faults);
  return findings.faults.length > 0
    ? { scenario, faults: findings.faults }
    : { scenario, spec, warnings: findings.warnings };
}

/** Each scenario that passed, with its text at the time, so that an unchanged one is not checked again. */
const passed = new WeakMap<object, { text: string; checked: Checked }>();

export function checkScenario(data: unknown): Checked {
  const known = isRecord(data) ? passed.get(data) : undefined;
  if (known && known.text === JSON.stringify(data)) return known.checked;
  const checked = checkDraft(data);
  if ('faults' in checked) throw new ScenarioError(checked.faults);
  passed.set(checked.scenario, { text: JSON.stringify(checked.scenario), checked });
  return checked;
}

/** `warn` hears of a doubt about the file's encoding. */
export function readData(input: string | Uint8Array, warn?: (doubt: Fault) => void): unknown {
  const text = decode(input, 'The scenario', LIMITS.scenarioBytes, (bytes) =>
    legacyText(bytes, warn),
  );
  if (text.trim() === '') refuse('', 'The scenario is empty. Start from a preset.');
  // A scenario copied from a document may still have its code fence. Its lines stay, for the count.
  return readJson(text.replace(/^```\w*$/gm, ''));
}

/**
 * Reads a scenario from its text, or from the bytes of its file. It is typed as the first release typed
 * it; `parseScenario<ScenarioV3>` gives the same value the type of the whole format.
 * @throws ScenarioError, which lists every fault with its field.
 */
export function parseScenario<Type extends ScenarioV3 = Scenario>(
  input: string | Uint8Array,
): NoInfer<Type>;
/** For `ReturnType`, which sees the last signature only. */
export function parseScenario(input: string | Uint8Array): Scenario;
export function parseScenario(input: string | Uint8Array): ScenarioV3 {
  return checkScenario(readData(input)).scenario;
}
