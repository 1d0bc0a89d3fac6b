// The whole panel, from the state.
import { MODEL_NAMES, type ModelName } from '../../decision/models/model.js';
import { MODEL_WORDS } from '../../report/words.js';
import { formatNumber } from '../../units/display.js';
import { priceOf } from '../../units/price.js';
import { valueOf } from '../../units/quantity.js';
import { DEFAULT_CONTAMINATION } from '../../scenario/toBeam.js';
import type { BeamScenario } from '../../scenario/types.js';
import { editBeam, lengthText } from '../state/edit.js';
import { setView, type View } from '../state/store.js';
import { assuranceOf, readAssurance, requireAssurance, switchModel } from '../state/view.js';
import { choice, folder, type Control } from './controls.js';
import { fieldsOf, put, type Fields } from './fields.js';
import { beamControls, loadControls, supportControls } from './loadingControls.js';
import { materialControls, segmentControls } from './partControls.js';

/** The new objective starts with values that make sense, and missing costs fall down the list of materials. */
function setObjective(scenario: BeamScenario, type: string): void {
  const names = Object.keys(scenario.materials);
  const length = valueOf(scenario.length, 'length') || 1;
  if (type === 'length') {
    scenario.objective = {
      type,
      material: names[names.length - 1],
      penalty: lengthText(scenario, -length / 10),
    };
    return;
  }
  names.forEach((name, i) => (scenario.materials[name].costPerMetre ??= 10 * (names.length - i)));
  const dearest = Math.max(
    1,
    ...[...Object.values(scenario.materials), ...scenario.segments].map(
      ({ costPerMetre }) => priceOf(costPerMetre, 'length') || 0,
    ),
  );
  scenario.objective = {
    type: 'cost',
    failureCost: Number((1.5 * dearest * length).toPrecision(2)),
  };
}

function objectiveControls(fields: Fields): Control[] {
  const { objective, materials } = fields.scenario;
  const aim = choice(
    'objective.type',
    'Aim',
    objective.type,
    { cost: 'Least cost', length: 'Most of a material' },
    (type) => editBeam((copy) => setObjective(copy, type)),
  );
  if (objective.type === 'cost')
    return [
      aim,
      fields.price(['objective', 'failureCost'], 'Failure cost', {
        slider: true,
        help: 'penalty',
      }),
    ];
  return [
    aim,
    choice('objective.material', 'Material', objective.material, Object.keys(materials), (name) =>
      editBeam((copy) => put(copy, ['objective', 'material'], name)),
    ),
    fields.quantity(['objective', 'penalty'], 'Penalty', 'span', {
      slider: true,
      help: 'penalty',
    }),
  ];
}

function modelControls(fields: Fields, view: View): Control[] {
  const switches = MODEL_NAMES.map((model): Control => ({
    kind: 'switch',
    id: `model ${model}`,
    label: MODEL_WORDS[model].title,
    help: model,
    value: view.models.includes(model),
    set: (on) => switchModel(model, on),
  }));
  const contamination = fields.number(['contamination'], 'Contamination', {
    otherwise: String(DEFAULT_CONTAMINATION),
    help: 'contaminated',
  });
  return view.models.includes('contaminated') ? [...switches, contamination] : switches;
}

function assuranceControls(view: View): Control[] {
  const reading = readAssurance(view.assurance);
  const asked = assuranceOf(view);
  const models = Object.fromEntries(view.models.map((model) => [model, MODEL_WORDS[model].title]));
  return [
    {
      kind: 'text',
      id: 'assurance',
      label: 'Holds at least',
      help: 'assurance',
      value: view.assurance,
      placeholder: 'such as 95%',
      problem: reading && 'problem' in reading ? reading.problem : undefined,
      slider: {
        value: 100 * (asked?.level ?? 0),
        max: 100,
        text: (value) => (value > 0 ? `${formatNumber(value)}%` : ''),
      },
      set: requireAssurance,
    },
    ...(asked
      ? [
          choice('assurance model', 'Under', asked.model, models, (model) =>
            setView({ assuranceModel: model as ModelName }),
          ),
        ]
      : []),
  ];
}

export function panelControls(scenario: BeamScenario, view: View): Control[] {
  const fields = fieldsOf(scenario, view);
  const open = true;
  return [
    folder('beam', 'Beam', () => [...beamControls(fields), ...supportControls(fields)], { open }),
    folder('loads', 'Loads', () => loadControls(fields), { open }),
    folder('materials', 'Materials', () => materialControls(fields), { open }),
    folder('segments', `Segments (${scenario.segments.length})`, () => segmentControls(fields)),
    folder('objective', 'Objective', () => objectiveControls(fields), { open }),
    folder('models', 'Models to compare', () => modelControls(fields, view), { open }),
    folder('required', 'Required assurance', () => assuranceControls(view), { open }),
    folder('about', 'Name and description', () => [
      fields.text(['name'], 'Name'),
      fields.text(['description'], 'Description'),
    ]),
  ];
}
