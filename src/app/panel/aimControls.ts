// The aim, and what a failure counts as.
import { DEFAULT_FAILURE_FACTOR } from '../../scenario/beam/objective.js';
import type { BeamScenarioV3, AnyObjective } from '../../scenario/format.js';
import { editBeam } from '../state/edit.js';
import { recall } from '../state/history.js';
import { along } from '../state/layout.js';
import { isPriced } from '../state/materials.js';
import { put } from '../state/patch.js';
import { mention, state } from '../state/store.js';
import { choice, type Control } from './controls.js';
import type { Fields } from './fields.js';
import { USUAL_FOR } from './usual.js';

export const AIMS = { cost: 'Least cost', mass: 'Least mass', length: 'Most of a material' };

/** The one given, or else the format's default. */
export function objectiveOf({ objective, materials, segments }: BeamScenarioV3): AnyObjective {
  const { spec } = state();
  if (objective) return objective;
  if (spec?.problem === 'beam') return { type: spec.objective.type as 'cost' | 'mass' };
  return { type: [...Object.values(materials), ...segments].some(isPriced) ? 'cost' : 'mass' };
}

/** The new aim starts with values that make sense, and missing prices fall down the list of materials. */
function setAim(scenario: BeamScenarioV3, type: AnyObjective['type']): void {
  const names = Object.keys(scenario.materials);
  const earlier = recall(({ objective }) => objective?.type === type)?.objective;
  if (type === 'length') {
    const kept = earlier?.type === type && names.includes(earlier.material);
    scenario.objective = kept
      ? earlier
      : { type, material: names[names.length - 1], penalty: along(scenario, -0.1) };
    return;
  }
  scenario.objective = earlier ?? { type };
  if (type === 'mass') return;
  Object.values(scenario.materials).forEach((material, i) => {
    if (isPriced(material)) return;
    material.costPerCubicMetre = 1000 * (names.length - i);
    mention('The prices are starting values: set your own under Materials.');
  });
}

function failureControls(
  fields: Fields,
  objective: AnyObjective & { type: 'cost' | 'mass' },
): Control[] {
  const { type } = objective;
  const asSum = 'failureCost' in objective;
  const factor = fields.number(
    ['objective', 'failureFactor'],
    `Failure, times the ${objective.of !== 'dearest' ? 'safe design' : type === 'cost' ? 'dearest' : 'heaviest'}`,
    {
      value: objective.failureFactor ?? DEFAULT_FAILURE_FACTOR,
      otherwise: String(DEFAULT_FAILURE_FACTOR),
      slider: true,
      help: 'penalty',
      store: (copy, value) => put((copy.objective ??= { type }), ['failureFactor'], value),
    },
  );
  if (type === 'mass') return [factor];
  function setForm(form: string): void {
    const beam = state().spec ?? state().answer?.beam;
    const failureCost = Number((-(beam?.penalty ?? -1000)).toPrecision(3));
    editBeam(
      (copy) => void (copy.objective = form === 'sum' ? { type: 'cost', failureCost } : { type }),
    );
  }
  const sum = fields.price(['objective', 'failureCost'], 'Failure cost', {
    slider: true,
    help: 'penalty',
  });
  return [
    choice(
      'failure form',
      'A failure costs',
      asSum ? 'sum' : 'factor',
      { factor: 'A multiple', sum: 'A sum of money' },
      setForm,
    ),
    ...(asSum ? [sum] : []),
    ...(!asSum || 'failureFactor' in objective ? [factor] : []),
  ];
}

export function aimControls(fields: Fields): Control[] {
  const objective = objectiveOf(fields.scenario);
  const aim = choice('objective.type', 'Aim', objective.type, AIMS, (type) =>
    editBeam((copy) => setAim(copy, type as AnyObjective['type'])),
  );
  if (objective.type !== 'length') return [aim, ...failureControls(fields, objective)];
  const names = Object.keys(fields.scenario.materials);
  return [
    aim,
    choice('objective.material', 'Material', objective.material, names, (name) =>
      editBeam((copy) => put(copy, ['objective', 'material'], name)),
    ),
    fields.quantity(['objective', 'penalty'], 'Penalty', 'span', {
      slider: true,
      help: 'penalty',
      usual: USUAL_FOR.penalty,
    }),
  ];
}
