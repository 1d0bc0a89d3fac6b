// More: the models, the required assurance, and the words on the sheet.
import { MODEL_NAMES, type ModelName } from '../../decision/models/model.js';
import { MODEL_WORDS } from '../../report/words.js';
import { DEFAULT_CONTAMINATION } from '../../scenario/toBeam.js';
import { formatNumber } from '../../units/format.js';
import { setView, type View } from '../state/store.js';
import { assuranceOf, readAssurance, requireAssurance, switchModel } from '../state/view.js';
import { choice, folder, type Control } from './controls.js';
import type { Fields } from './fields.js';

const TITLE_BLOCK = {
  project: 'Project',
  member: 'Member',
  author: 'Author',
  checker: 'Checker',
  date: 'Date',
};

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
  const wanted = view.models.includes('contaminated') || 'contamination' in fields.scenario;
  return wanted ? [...switches, contamination] : switches;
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
      placeholder: 'such as 95',
      unit: '%',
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

export function moreControls(fields: Fields, view: View): Control[] {
  const open = true;
  const words = (): Control[] => [
    fields.text(['name'], 'Name'),
    fields.text(['description'], 'Description'),
    ...Object.entries(TITLE_BLOCK).map(([key, label]) => fields.text(['titleBlock', key], label)),
  ];
  return [
    folder('about', 'Name and title block', words, { open }),
    folder('models', 'Models to compare', () => modelControls(fields, view), { open }),
    folder('required', 'Required assurance', () => assuranceControls(view), { open }),
  ];
}
