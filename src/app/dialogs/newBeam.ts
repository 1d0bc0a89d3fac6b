// From the few answers of the New dialog to a whole scenario.
import type { CommonMaterial } from '../../catalogue/material.js';
import { sum } from '../../numeric/vector.js';
import { limitsOf, LIVE_CASE, PATTERN_LOADING, type CheckSet } from '../../scenario/checkSets.js';
import type { BeamScenarioV3, AnyLoad, AnySection, AnySupport } from '../../scenario/format.js';
import { materialEntry } from '../../scenario/materials.js';
import { display } from '../../units/display.js';
import { floorLoadText } from '../../units/floorLoad.js';
import { valueOf } from '../../units/quantity.js';

export type Shape = 'simple' | 'continuous' | 'cantilever' | 'tie';

/** Every quantity has its unit, and can be read. */
export interface Answers {
  shape: Shape;
  set: CheckSet;
  spans: string[];
  /** Forces on a tie, pressures with a spacing, and otherwise loads per length. */
  dead: string;
  live: string;
  spacing?: string;
  /** A live load, in the middle of the first span or at a cantilever's tip. */
  point?: string;
  /** Of a tie. */
  elongation?: string;
  hanging?: boolean;
  /** The app picks one, if there are several. */
  materials: CommonMaterial[];
  section: AnySection;
}

export const isTimber = ({ id }: CheckSet): boolean => id.endsWith('timber');

function nameOf({ shape, set, spans, hanging }: Answers): string {
  if (shape === 'tie') return hanging ? 'Hanging rod' : 'Tie rod';
  const count = ['Single', 'Two', 'Three', 'Four', 'Five'][spans.length - 1] ?? spans.length;
  const form = shape === 'cantilever' ? 'Cantilevered' : `${count}-span`;
  return `${form} ${isTimber(set) ? 'timber joist' : 'steel beam'}`;
}

function loadsOf({ shape, dead, live, spacing, point, hanging }: Answers, at: string): AnyLoad[] {
  if (shape === 'tie')
    return [
      { type: 'axial', force: dead },
      { type: 'axial', force: live, case: LIVE_CASE },
      ...(hanging ? [{ type: 'hangingWeight' as const }] : []),
    ];
  const intensity = (load: string): string =>
    spacing ? floorLoadText({ pressure: load, spacing }) : load;
  return [
    { type: 'distributed', intensity: intensity(dead) },
    { type: 'distributed', intensity: intensity(live), case: LIVE_CASE },
    ...(point ? [{ type: 'point' as const, force: point, at, case: LIVE_CASE }] : []),
    { type: 'selfWeight' },
  ];
}

export function newBeam(answers: Answers): BeamScenarioV3 {
  const { shape, set, materials, section } = answers;
  const spans = answers.spans.map((span) => valueOf(span, 'length'));
  const text = (position: number): string => display(set.units).text(position, 'span', 10);
  const length = text(sum(spans));
  const supports: AnySupport[] =
    shape === 'tie' || shape === 'cantilever'
      ? [{ type: 'fixed', at: text(0) }]
      : [
          { type: 'pin', at: text(0) },
          ...spans.map((_, i): AnySupport => ({
            type: 'roller',
            at: text(sum(spans.slice(0, i + 1))),
          })),
        ];
  const limits = limitsOf(set);
  const names = materials.map(({ name }) => name);
  const kind = shape === 'tie' ? 'bar' : 'beam';
  return structuredClone({
    version: 2,
    name: nameOf(answers),
    description: `Started from the checks "${set.name}", with placeholders for prices.`,
    length,
    section,
    supports,
    loads: loadsOf(answers, shape === 'cantilever' ? length : text(spans[0] / 2)),
    loadCases: {
      [LIVE_CASE]: spans.length > 1 ? PATTERN_LOADING : { scale: PATTERN_LOADING.scale },
    },
    limits: shape === 'tie' ? { elongation: answers.elongation, stress: limits.stress } : limits,
    materials: Object.fromEntries(
      materials.map((one) => [one.name, materialEntry(one, set.units, kind)]),
    ),
    segments: [{ material: names.length > 1 ? { oneOf: names } : names[0] }],
  });
}
