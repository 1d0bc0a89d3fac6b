import { meantBy } from '../../catalogue/spelling.js';
import { sum } from '../../numeric/vector.js';
import type { LoadCase } from '../../problems/beam/model/beam.js';
import { kindFromName } from '../../standards/caseKinds.js';
import type { CaseKind } from '../../standards/rules.js';
import { exactly, isExact } from '../../uncertainty/uncertain.js';
import { quote } from '../../units/quote.js';
import type { Path } from '../error.js';
import type { BeamScenarioV3 } from '../format.js';
import { LIMITS } from '../limits.js';
import { hintFor, nameFinder } from '../names.js';
import { toUncertain } from '../toUncertain.js';
import type { Context } from './context.js';

export const DEFAULT_CASE = 'dead';

export interface Cases {
  /** Those that have loads, in the order of their first load. */
  loadCases: LoadCase[];
  /** Under rules a case has one scale. The limits that are written then pattern those that vary by span, by these shares. */
  relief?: number[];
  /** The index of each load's case. */
  ofLoads: number[];
  /** The index of a case that a limit names; −1 if it has no loads, with a fault if it is unknown too. */
  indexOf(name: string, path: Path): number;
}

/** The name of each load's case, in the spelling of `loadCases` or else of the first load to have it. */
export function caseNames({
  loads,
  loadCases = {},
}: Pick<BeamScenarioV3, 'loads' | 'loadCases'>): string[] {
  const known = Object.keys(loadCases);
  return loads.map((load) => {
    const typed = String(load.case ?? '').trim() === '' ? DEFAULT_CASE : String(load.case);
    return known[nameFinder(known)(typed)] ?? known[known.push(typed) - 1];
  });
}

/** A case with no loads is harmless, unless some load's case may be a misspelling of it. */
function checkEmpty({ findings }: Context, declared: string[], ofLoads: string[]): void {
  // A name that could not be read is NaN.
  const undeclared = ofLoads.filter((name) => ![...declared, DEFAULT_CASE, 'NaN'].includes(name));
  for (const name of declared.filter((one) => !ofLoads.includes(one))) {
    if (undeclared.length === 0) {
      findings.warn(
        ['loadCases', name],
        `No load is in the case ${quote(name)}, so it does nothing. Put a load in it, or remove it.`,
      );
    } else {
      const other = meantBy(name, undeclared) ?? undeclared[0];
      findings.fault(
        ['loadCases', name],
        `No load is in the case ${quote(name)}, but load ${ofLoads.indexOf(other) + 1} is in ${quote(other)}. If these are one case, spell them alike; if not, remove ${quote(name)}.`,
      );
    }
  }
}

function checkCounts({ findings }: Context, loadCases: LoadCase[], bays: number): void {
  if (loadCases.length > LIMITS.loadCases) {
    findings.fault(
      ['loads'],
      `These are in ${loadCases.length} load cases, and the limit is ${LIMITS.loadCases}. Use fewer.`,
    );
  }
  const scales = sum(
    loadCases.map(({ scale, bySpan }) => (isExact(scale) ? 0 : bySpan ? bays : 1)),
  );
  if (scales > LIMITS.scales) {
    findings.fault(
      ['loadCases'],
      `There are ${scales} uncertain load scales, counting each span of a case that varies by span, and the limit is ${LIMITS.scales}. Let fewer cases vary by span.`,
    );
  }
}

export function toCases(context: Context, bays: number): Cases {
  const { scenario, findings } = context;
  const declared = new Map(
    Object.entries(scenario.loadCases ?? {}).map(([name, { scale = 1, bySpan, treatAs }]) => [
      name,
      {
        scale: toUncertain(scale, Number, ['loadCases', name, 'scale'], findings),
        bySpan,
        treatAs,
      },
    ]),
  );
  const ofLoads = caseNames(scenario);
  const names = [...new Set(ofLoads)];
  const written = names.map((name): LoadCase => {
    const { scale = exactly(1), bySpan = false, treatAs = 'interval' } = declared.get(name) ?? {};
    return { name, scale, bySpan, treatAs };
  });
  const patterned = scenario.rules && written.some(({ bySpan }) => bySpan);
  // A bay takes the end of the scale that is larger in size, or is relieved to the other.
  const relief = written.map(
    ({
      bySpan,
      scale: {
        cuts: [{ min, max }],
      },
    }) => (!bySpan || min === max ? 1 : Math.abs(max) >= Math.abs(min) ? min / max : max / min),
  );
  const loadCases = scenario.rules ? written.map((one) => ({ ...one, bySpan: false })) : written;
  checkEmpty(context, [...declared.keys()], ofLoads);
  checkCounts(context, loadCases, bays);
  const known = [...new Set([...names, ...declared.keys()])];
  const [find, findDefault] = [nameFinder(known), nameFinder([DEFAULT_CASE])];
  return {
    loadCases,
    ...(patterned && { relief }),
    ofLoads: ofLoads.map((name) => names.indexOf(name)),
    indexOf(name, path) {
      const index = find(name);
      if (index < 0 && findDefault(name) < 0) {
        findings.fault(
          path,
          `There is no load case called ${quote(name)}. ${hintFor(name, known)} A new case needs a load in it; or remove this factor.`,
        );
      }
      return index < names.length ? index : -1;
    },
  };
}

/** As it is given, or else as its name implies. */
export const kindOfCase = ({ loadCases }: BeamScenarioV3, name: string): CaseKind | undefined =>
  loadCases?.[name]?.kind ?? kindFromName(name);
