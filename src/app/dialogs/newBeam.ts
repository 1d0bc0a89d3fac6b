// From the few answers of the New dialog to a whole scenario.

import { sum } from '../../numeric/vector.js';
import { isWood } from '../../problems/beam/model/beam.js';
import { capital } from '../../report/words.js';
import type {
  AnySection,
  AnySupport,
  BeamScenarioV3,
  FamilyEntry,
  RulesEntry,
} from '../../scenario/format.js';
import { materialEntry } from '../../scenario/materials.js';
import type { AnyLoad } from '../../scenario/version2.js';
import { display } from '../../units/display.js';
import { floorLoadText } from '../../units/floorLoad.js';
import { valueOf } from '../../units/quantity.js';
import { restraintsOf, type Held } from './held.js';
import { unitsOf, type Brief } from './newForm.js';

export interface Answers extends Brief {
  /** The reply to the question whose key starts so, with its unit. */
  reply(key: string): string | undefined;
  spans: string[];
  cantilever: boolean;
  held: Held;
  section: AnySection;
  /** What the rules need to know of wood. */
  service: Pick<RulesEntry, 'serviceClass' | 'loadSharing' | 'incised'>;
  hanging: boolean;
}

function nameOf({ job, material, spans, cantilever, hanging }: Answers): string {
  if (job === 'tie') return hanging ? 'Hanging rod' : 'Tie rod';
  const member = !isWood(material) ? 'steel beam' : job === 'deck' ? 'beam' : 'joist';
  const form = cantilever
    ? ', cantilevered'
    : spans.length > 1
      ? `, over ${spans.length} spans`
      : '';
  return capital(
    `${member === 'steel beam' && job !== 'existing' ? `steel ${job} beam` : `${job} ${member}`}${form}`,
  );
}

function loadsOf({ job, reply, hanging }: Answers, places: string[]): AnyLoad[] {
  const given = (...names: string[]): { text: string; name: string }[] =>
    names.flatMap((name) => (reply(name) ? { text: reply(name)!, name } : []));
  const inCase = (name: string): { case?: string } => (name === 'dead' ? {} : { case: name });
  if (job === 'tie')
    return [
      ...given('dead', 'live').map(({ text, name }): AnyLoad => ({
        type: 'axial',
        force: text,
        ...inCase(name),
      })),
      ...(hanging ? [{ type: 'hangingWeight' as const }] : []),
    ];
  const spacing = reply('spacing');
  return [
    ...given('dead', 'live', 'snow', 'wind', 'roof live').map(({ text, name }): AnyLoad => {
      const size = name === 'wind' ? `-${text.replace(/^\+/, '')}` : text;
      return {
        type: 'distributed',
        intensity: spacing ? floorLoadText({ pressure: size, spacing }) : size,
        ...inCase(name),
      };
    }),
    ...given('point').flatMap(({ text }) =>
      places.map((at): AnyLoad => ({ type: 'point', force: text, at, case: 'live' })),
    ),
    { type: 'selfWeight' },
  ];
}

export function newBeam(answers: Answers): BeamScenarioV3 {
  const { job, standard, material, reply, cantilever } = answers;
  const units = unitsOf(standard);
  const text = (position: number): string => display(units).text(position, 'span', 10);
  const lengthOf = (typed = '0 m'): number => valueOf(typed, 'length');
  const spans = answers.spans.map(lengthOf);
  const ends = [0, ...spans].map(
    (_, i) => lengthOf(reply('left overhang')) + sum(spans.slice(0, i)),
  );
  const length = text(ends.at(-1)! + lengthOf(reply('right overhang')));
  const builtIn = job === 'tie' || cantilever;
  const supports = builtIn
    ? [{ type: 'fixed' as const, at: text(0) }]
    : ends.map((at, i): AnySupport => ({
        type: i === 0 ? 'pin' : 'roller',
        at: text(at),
        bearingLength: reply('bearing'),
      }));
  const middles = spans.map((span, i) => text(ends[i] + span / 2));
  const at = builtIn ? length : middles[spans.indexOf(Math.max(...spans))];
  // The patterns try each of these without the others too.
  const tips = [reply('left overhang') && text(0), reply('right overhang') && length];

  const entry = materialEntry(material, units, job === 'tie' ? 'bar' : 'beam');
  const [force, deflection] = [reply('test load'), reply('test sag')];
  const sizes = answers.section as FamilyEntry;
  const scenario: BeamScenarioV3 = {
    version: 3,
    name: nameOf(answers),
    length,
    section: reply('size') ?? (reply('depth') ? { ...sizes, maxDepth: reply('depth') } : sizes),
    supports,
    loads: loadsOf(answers, [at, ...tips.filter((tip) => tip !== undefined)]),
    rules: { standard, ...(isWood(material) && answers.service), frequency: reply('frequency') },
    restraints: job === 'tie' ? undefined : restraintsOf(answers.held, middles, reply('centres')),
    limits: reply('elongation') ? { elongation: reply('elongation') } : undefined,
    materials: {
      [material.name]: {
        ...entry,
        ...(!material.grade && { kind: material.kind, strength: reply('strength') }),
      },
    },
    segments: [{ material: material.name }],
    loadTests:
      force && deflection ? [{ loads: [{ type: 'point', force, at }], at, deflection }] : undefined,
  };
  // This drops the keys that were left undefined.
  return JSON.parse(JSON.stringify(scenario)) as BeamScenarioV3;
}
