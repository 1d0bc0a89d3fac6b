// From version 1 of the format to version 2, keeping every answer.
import { baysOf, isOverhang, type Bay } from '../fem/member.js';
import { ROUNDING } from '../numeric/tolerances.js';
import { readLimit } from '../units/limit.js';
import { allowedByBay } from './beam/allowed.js';
import { contextOf, type Context } from './beam/context.js';
import { writtenLimits } from './beam/limits.js';
import { inOrder, readSupports } from './beam/supports.js';
import { createFindings } from './error.js';
import type { BeamScenarioV3, ScenarioV3, DeflectionLimit } from './format.js';
import { setAt } from './tidy.js';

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

/**
 * The scenario in version 2, with the same answers: a deflection limit such as "L/300" may become a length.
 * A scenario whose limit cannot be carried over, as when its length is at fault, stays in version 1.
 */
export function migrate<S extends ScenarioV3>(scenario: S): Migrated<S> {
  const migrated: ScenarioV3 =
    scenario.version !== 1
      ? scenario
      : 'segments' in scenario
        ? migrateBeam(scenario)
        : { ...structuredClone(scenario), version: 2 };
  return migrated as Migrated<S>;
}

type Migrated<S> = S extends { segments: unknown }
  ? BeamScenarioV3
  : Exclude<ScenarioV3, BeamScenarioV3>;
