// Turning a bar into a beam, and back.
import { sum } from '../../numeric/vector.js';
import type { BeamScenarioV3 } from '../../scenario/format.js';
import type { Display } from '../../units/display.js';
import { valueOf } from '../../units/quantity.js';
import { materialsOf } from './choices.js';
import { recall } from './history.js';
import { along, isBar } from './layout.js';
import { put, valueAt } from './patch.js';
import { typicalOf } from './sections.js';
import { mention } from './store.js';

/** The keys that belong to one action or the other. */
const OF_ACTION = [
  'loads',
  'loadCases',
  'loadHeight',
  'loadTests',
  'limits',
  'supports',
  'hinges',
  'restraints',
] as const;
const RULES_OF_ACTION = ['deflection', 'frequency'] as const;

/** E·A or E·I of the segments in series, at their lowest moduli. It sizes a first load that is worth a look. */
function rigidity(scenario: BeamScenarioV3, property: 'area' | 'inertia'): number {
  const flexibilities = scenario.segments.map((segment) => {
    const modulus = scenario.materials[materialsOf(segment)[0]]?.modulus;
    const size = typicalOf(segment.section ?? scenario.section)?.[property] ?? NaN;
    return 1 / (valueOf(valueAt(modulus, ['min']) ?? modulus, 'modulus') * size);
  });
  return flexibilities.length / sum(flexibilities) || 1e6;
}

export function setAction(scenario: BeamScenarioV3, bent: boolean, units: Display): void {
  const length = valueOf(scenario.length, 'length') || 1;
  const earlier = recall((past) => isBar(past) !== bent && past.length === scenario.length);
  for (const { section } of bent ? [scenario, ...scenario.segments] : []) {
    const read = typicalOf(section);
    if (valueAt(section, ['area']) && read && !read.inertia)
      put(section as object, ['inertia'], units.text(read.height ** 4 / 12, 'inertia'));
  }
  for (const key of OF_ACTION) put(scenario, [key], earlier?.[key]);
  if (scenario.rules)
    for (const key of RULES_OF_ACTION) put(scenario, ['rules', key], earlier?.rules?.[key]);
  if (earlier) return;
  mention(
    'The load, support and limit are starting values: set your own. Switching back restores the old ones.',
  );
  scenario.supports = [{ type: 'fixed', at: along(scenario, 0) }];
  if (!bent) {
    scenario.limits = { elongation: units.text(length / 1000, 'small', 2) };
    scenario.loads = [
      { type: 'axial', force: units.text(rigidity(scenario, 'area') / 1000, 'force', 2) },
    ];
    return;
  }
  scenario.limits = { deflection: 'L/100' };
  scenario.loads = [
    {
      type: 'point',
      force: units.text((3 * rigidity(scenario, 'inertia')) / (100 * length ** 2), 'force', 2),
      at: scenario.length,
    },
  ];
}
