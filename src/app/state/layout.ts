// Edits to the length, the spans, the supports and the hinges.
import { bestBy } from '../../numeric/vector.js';
import type { BeamScenarioV3 } from '../../scenario/format.js';
import { valueOf } from '../../units/quantity.js';
import { lengthText } from './edit.js';
import { put } from './patch.js';
import { mention } from './store.js';

type Supports = NonNullable<BeamScenarioV3['supports']>;

export const isBar = ({ loads }: BeamScenarioV3): boolean =>
  loads.every(({ type }) => type === 'axial' || type === 'hangingWeight');

const lengthOf = ({ length }: BeamScenarioV3): number => valueOf(length, 'length') || 1;
const near = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.abs(b);

/** The position at a share of the length. */
export const along = (scenario: BeamScenarioV3, share: number): string =>
  share === 1 ? scenario.length : lengthText(scenario, share * lengthOf(scenario));

export const supportsOf = (scenario: BeamScenarioV3): Supports =>
  scenario.supports ?? [{ type: 'fixed', at: along(scenario, 0) }];

/** In order. NaN for one that cannot be read. */
export const supportPositions = (scenario: BeamScenarioV3): number[] =>
  supportsOf(scenario)
    .map(({ at }) => valueOf(at, 'length'))
    .sort((a, b) => a - b);

/** `move` gives the new text of each support's, restraint's, hinge's and load's position, or nothing to leave it. */
function movePositions(scenario: BeamScenarioV3, move: (at: number) => string | undefined): void {
  const places = [
    ...[...(scenario.supports ?? []), ...(scenario.restraints ?? []), ...scenario.loads].flatMap(
      (item) => ['at', 'from', 'to'].map((key) => [item, key] as const),
    ),
    ...(scenario.hinges ?? []).map((_, i) => [scenario.hinges!, i] as const),
  ];
  for (const [holder, key] of places) {
    const at = valueOf((holder as Record<string, unknown>)[key], 'length');
    const text = Number.isNaN(at) ? undefined : move(at);
    if (text !== undefined) put(holder, [key], text);
  }
}

/** Supports and loads that were at the far end stay there. */
export function setBeamLength(scenario: BeamScenarioV3, length: string): void {
  const end = valueOf(scenario.length, 'length');
  if (end > 0 && valueOf(length, 'length') > 0)
    movePositions(scenario, (at) => (near(at, end) ? length : undefined));
  else if (valueOf(length, 'length') > 0)
    mention(
      'The old length could not be read, so the supports and loads have not moved. Check them.',
    );
  scenario.length = length;
}

/** What lies in that span keeps its share of it, and all that lies beyond moves along. */
export function setSpan(scenario: BeamScenarioV3, index: number, span: number): void {
  const [from, to] = supportPositions(scenario).slice(index);
  const shift = span - (to - from);
  const length = lengthText(scenario, lengthOf(scenario) + shift);
  movePositions(scenario, (at) =>
    at <= from
      ? undefined
      : lengthText(scenario, at + shift * Math.min(1, (at - from) / (to - from))),
  );
  scenario.length = length;
}

/** The ends of the longest stretch that has no support or hinge within it. */
function longestGap(scenario: BeamScenarioV3): [number, number] {
  const hinges = (scenario.hinges ?? []).map((at) => valueOf(at, 'length'));
  const marks = [0, lengthOf(scenario), ...supportPositions(scenario), ...hinges]
    .filter((at) => at >= 0 && at <= lengthOf(scenario))
    .sort((a, b) => a - b);
  return bestBy(
    marks.slice(1).map((to, i): [number, number] => [marks[i], to]),
    ([from, to]) => to - from,
  );
}

/** At a free end if the longest gap has one, and else in that gap's middle. */
export function addSupport(scenario: BeamScenarioV3, stiffness?: string): void {
  const [from, to] = longestGap(scenario);
  const isFree = (end: number): boolean =>
    (end === 0 || end === lengthOf(scenario)) &&
    !supportPositions(scenario).some((held) => near(held, end));
  const position = [to, from].find(isFree) ?? (from + to) / 2;
  const at = along(scenario, position / lengthOf(scenario));
  const supports = supportsOf(scenario);
  const before = supports.filter((other) => valueOf(other.at, 'length') < position).length;
  scenario.supports = supports.toSpliced(
    before,
    0,
    stiffness ? { type: 'spring', at, stiffness } : { type: 'roller', at },
  );
}

/** A fifth of the way along the longest gap, near where a continuous beam's moment vanishes. */
export function addHinge(scenario: BeamScenarioV3): void {
  const [from, to] = longestGap(scenario);
  const at = from === 0 ? to - (to - from) / 5 : from + (to - from) / 5;
  (scenario.hinges ??= []).push(lengthText(scenario, at));
}
