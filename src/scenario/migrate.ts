// From each version of the format to the next, keeping every answer.
import { FAMILIES, releasedSectionsOf, sectionsOf } from '../catalogue/sections.js';
import { baysOf, isOverhang, type Bay } from '../fem/member.js';
import { ROUNDING } from '../numeric/tolerances.js';
import { readLimit } from '../units/limit.js';
import { allowedByBay } from './beam/allowed.js';
import { contextOf, type Context } from './beam/context.js';
import { writtenLimits } from './beam/limits.js';
import { defaultObjective } from './beam/objective.js';
import { inOrder, readSupports } from './beam/supports.js';
import { createFindings, refuse } from './error.js';
import type {
  AnyObjective,
  AnySection,
  BeamScenarioV3,
  DeflectionLimit,
  ScenarioV3,
} from './format.js';
import { setAt } from './tidy.js';
import { toSectionOptions } from './toSection.js';
import type { AnyBeamScenario, AnyScenario } from './version2.js';

const same = (a: number, b: number): boolean => Math.abs(a - b) <= ROUNDING * b;

function isLength(text: string, value?: number): boolean {
  const reading = readLimit(String(text));
  if (!('limit' in reading) || typeof reading.limit !== 'number') return false;
  return value === undefined || (same(reading.limit, value) && reading.warnings.length === 0);
}

/** The plainest text that is exactly this length: "20 mm", or "7 m / 300", or many digits. */
function lengthText({ scenario, length, units }: Context, value: number): string {
  const divisor = Number((length / value).toPrecision(5));
  const plain = [units.text(value, 'small', 6), `${scenario.length} / ${divisor}`];
  return plain.find((text) => isLength(text, value)) ?? units.text(value, 'small', 14);
}

/** A limit that allows in version 2 what this one does in version 1, if there is such a limit. */
function migrateLimit(
  context: Context,
  entry: DeflectionLimit,
  bays: Bay[],
): DeflectionLimit | undefined {
  if (isLength(entry.max) && isLength(entry.overhang ?? entry.max)) return entry;
  const before = allowedByBay(entry, bays, 1).map(({ value }) => value);
  if (bays.length === 0 || !before.every((value) => value > 0)) return undefined;
  const asLength = (overhang: boolean): string[] =>
    before
      .filter((_, b) => isOverhang(bays[b]) === overhang)
      .slice(0, 1)
      .map((value) => lengthText(context, value));
  const [spans, overhangs] = [asLength(false), asLength(true)];
  const candidates = [{}, ...overhangs.map((overhang) => ({ overhang }))].flatMap((own) =>
    [entry.max, ...spans, ...overhangs].map((max) => ({ ...entry, ...own, max })),
  );
  // A share of the span stays one, so that it still follows the supports.
  return candidates
    .toSorted((a, b) => Number(b.max === entry.max) - Number(a.max === entry.max))
    .find((candidate) =>
      allowedByBay(candidate, bays, 2).every(({ value }, b) => same(value, before[b])),
    );
}

function migrateBeam(scenario: BeamScenarioV3): BeamScenarioV3 {
  const context = contextOf(scenario, createFindings());
  const { length } = context;
  const supports = inOrder(readSupports(context));
  const placed = ![length, ...supports.map(({ at }) => at)].some(Number.isNaN);
  const bays = placed ? baysOf({ supports, length }) : [];
  const migrated: BeamScenarioV3 = { ...structuredClone(scenario), version: 2 };
  for (const { type, entry, path, short } of writtenLimits(scenario.limits)) {
    if (type !== 'deflection') continue;
    const limit = migrateLimit(context, entry as DeflectionLimit, bays);
    if (!limit) return scenario;
    setAt(
      migrated,
      path,
      short && limit.overhang === undefined ? limit.max : structuredClone(limit),
    );
  }
  return migrated;
}

function toVersion2(scenario: ScenarioV3): ScenarioV3 {
  if (scenario.version !== 1) return scenario;
  return 'segments' in scenario
    ? migrateBeam(scenario)
    : { ...structuredClone(scenario), version: 2 };
}

/** The sizes that a family stood for, written out. One that has not grown stays a family. */
function spelledOut(entry: AnySection): AnySection {
  if (typeof entry !== 'object') return entry;
  if ('oneOf' in entry) {
    const oneOf = entry.oneOf.flatMap((option) =>
      typeof option === 'object' && 'family' in option && spelledOut(option) !== option
        ? toSectionOptions(option, [], createFindings(), 2).map(({ section }) => section.name!)
        : [option],
    );
    return { ...entry, oneOf };
  }
  if (!('family' in entry) || !FAMILIES.includes(entry.family)) return entry;
  const { family, ...limits } = entry;
  const oneOf = releasedSectionsOf(family).map(({ name }) => name);
  return oneOf.length < sectionsOf(family).length ? { oneOf, ...limits } : entry;
}

function toVersion3(stored: ScenarioV3): ScenarioV3 {
  if (stored.version !== 2) return stored;
  const scenario: ScenarioV3 = { ...structuredClone(stored), version: 3 };
  if (!('segments' in scenario)) return scenario;
  for (const owner of [scenario, ...scenario.segments]) owner.section &&= spelledOut(owner.section);
  const objective: AnyObjective = scenario.objective ?? { type: defaultObjective(scenario) };
  if (objective.type !== 'length' && !('failureCost' in objective))
    scenario.objective = { ...objective, of: objective.of ?? 'dearest' };
  return scenario;
}

/**
 * The scenario in version 2, or the version asked for, with the same answers: a deflection limit such as
 * "L/300" may become a length. A scenario whose limit cannot be carried over, as when its length is at
 * fault, stays in version 1. None goes back to an earlier version.
 */
export function migrate<S extends ScenarioV3>(
  scenario: S,
  options: { to: 2 | 3 },
): Migrated<S, BeamScenarioV3, ScenarioV3>;
export function migrate<S extends AnyScenario>(
  scenario: S,
): Migrated<S, AnyBeamScenario, AnyScenario>;
export function migrate<S extends ScenarioV3>(scenario: S): Migrated<S, BeamScenarioV3, ScenarioV3>;
/** For `Parameters` and `ReturnType`, which see the last signature only. */
export function migrate<S extends AnyScenario>(
  scenario: S,
): Migrated<S, AnyBeamScenario, AnyScenario>;
export function migrate(scenario: ScenarioV3, options?: { to: 2 | 3 }): ScenarioV3 {
  // As a callback of `map` it is handed an index.
  const to = options?.to ?? 2;
  if (to !== 2 && to !== 3) refuse('to', 'Give the version to migrate to: 2 or 3.');
  return to === 3 ? toVersion3(toVersion2(scenario)) : toVersion2(scenario);
}

type Migrated<S, Beam, Any> = S extends { segments: unknown } ? Beam : Exclude<Any, Beam>;
