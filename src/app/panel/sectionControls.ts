// A section: by its sizes, by name, or left to the app.
import { readSectionName } from '../../catalogue/sectionNames.js';
import { FAMILY_TITLES, type Family } from '../../catalogue/sections.js';
import type { Measure } from '../../units/display.js';
import { fieldName, type Path } from '../../scenario/error.js';
import type {
  AnySection,
  FamilyEntry,
  SectionOption,
  SectionSizes,
} from '../../scenario/format.js';
import { LIMITS } from '../../scenario/limits.js';
import { editBeam } from '../state/edit.js';
import { recall } from '../state/history.js';
import { isBar } from '../state/layout.js';
import { put, valueAt } from '../state/patch.js';
import { formOf, isChoice, reshaped, setSection } from '../state/sections.js';
import { update } from '../state/store.js';
import { buttons, choice, folder, remover, type Control } from './controls.js';
import type { Fields } from './fields.js';
import { sectionSummary } from './summaries.js';
import { USUAL_FOR } from './usual.js';

const SHAPES = {
  named: 'Standard section',
  rectangle: 'Rectangle',
  circle: 'Round bar',
  tube: 'Round tube',
  box: 'Box',
  I: 'I-shape',
  general: 'Given by properties',
};
const CHOICES = { family: 'Best of a family', oneOf: 'Best of my list' };

type Size = Exclude<keyof SectionSizes, 'plies'>;

const SIZES: Record<Size, [label: string, Measure]> = {
  area: ['Area', 'area'],
  inertia: ['Second moment', 'inertia'],
  sectionModulus: ['Section modulus', 'sectionModulus'],
  shearArea: ['Shear area', 'area'],
  width: ['Width', 'small'],
  height: ['Height', 'small'],
  diameter: ['Diameter', 'small'],
  wall: ['Wall', 'small'],
  web: ['Web thickness', 'small'],
  flange: ['Flange thickness', 'small'],
  radius: ['Root radius', 'small'],
  depth: ['Depth', 'small'],
  plasticModulus: ['Plastic modulus', 'sectionModulus'],
  lateralInertia: ['Sideways second moment', 'inertia'],
  torsionConstant: ['Torsion constant', 'inertia'],
  warpingConstant: ['Warping constant', 'warpingConstant'],
};
const KEYS: Record<string, Size[]> = {
  general: [
    'area',
    'inertia',
    'sectionModulus',
    'shearArea',
    'depth',
    'lateralInertia',
    'torsionConstant',
    'warpingConstant',
  ],
  rectangle: ['width', 'height'],
  circle: ['diameter'],
  tube: ['diameter', 'wall'],
  box: ['width', 'height', 'wall'],
  I: ['width', 'height', 'web', 'flange', 'radius'],
};

function sizeFields(fields: Fields, path: Path, entry: SectionSizes): Control[] {
  const form = formOf(entry);
  const usual = form === 'general' && isBar(fields.scenario) ? ['area'] : KEYS[form];
  const keys = [...new Set([...usual, ...Object.keys(entry)])].filter(
    (key): key is Size => key in SIZES,
  );
  const sizes = keys.map((key) => {
    const optional = form === 'general' || key === 'radius' || !usual.includes(key);
    return fields.quantity([...path, key], ...SIZES[key], {
      otherwise: optional ? 'not given' : undefined,
      usual: ['wall', 'web', 'flange', 'radius'].includes(key) ? USUAL_FOR.thickness : undefined,
    });
  });
  return form === 'rectangle' && !isBar(fields.scenario)
    ? [...sizes, fields.number([...path, 'plies'], 'Plies', { otherwise: '1' })]
    : sizes;
}

function nameField(fields: Fields, path: Path, typed: string): Control {
  const reading = readSectionName(typed);
  const name = 'section' in reading && reading.section.name;
  return {
    ...fields.text(path, 'Name', { otherwise: undefined }),
    ready: (text) => 'section' in readSectionName(text),
    note: name && name !== typed ? `Read as ${name}` : undefined,
  };
}

type Option = SectionOption | FamilyEntry;

function optionFolders(fields: Fields, path: Path, options: Option[]): Control[] {
  const set = (next: Option[]): void =>
    editBeam((copy) => put(copy, [...path, 'oneOf'], structuredClone(next)));
  return [
    ...options.map((option, i) => {
      const place = [...path, 'oneOf', i];
      const title = sectionSummary(fields, option);
      return folder(
        `${fieldName(place)} folder`,
        title,
        () => formControls(fields, place, { ...SHAPES, family: CHOICES.family }),
        {
          remove: remover(title, () => set(options.toSpliced(i, 1)), options.length === 1),
        },
      );
    }),
    buttons(`${fieldName(path)} add`, {
      label: 'Add a size of your own',
      disabled: options.length >= LIMITS.oneOf,
      run: () => set([...options, options[options.length - 1]]),
    }),
  ];
}

function contents(fields: Fields, path: Path, entry: AnySection): Control[] {
  if (typeof entry !== 'object') return [nameField(fields, path, String(entry))];
  if (!('family' in entry || 'oneOf' in entry)) return sizeFields(fields, path, entry);
  const sizeLimits = [
    fields.quantity([...path, 'maxDepth'], 'Deepest', 'small', { otherwise: 'any' }),
    fields.quantity([...path, 'maxWidth'], 'Widest', 'small', { otherwise: 'any' }),
  ];
  if ('family' in entry)
    return [
      choice(fieldName([...path, 'family']), 'Family', entry.family, FAMILY_TITLES, (family) =>
        setSection(path, { ...entry, family: family as Family }),
      ),
      ...sizeLimits,
    ];
  return [
    folder(
      fieldName([...path, 'oneOf']),
      `Sizes (${entry.oneOf.length})`,
      () => optionFolders(fields, path, entry.oneOf),
      { open: entry.oneOf.length <= 3 },
    ),
    ...sizeLimits,
  ];
}

function formControls(fields: Fields, path: Path, forms: Record<string, string>): Control[] {
  const { scenario, units } = fields;
  const entry = valueAt(scenario, path) as AnySection | undefined;
  function sectionAs(form: string): AnySection {
    const sectionOf = (past: unknown): AnySection => valueAt(past, path) as AnySection;
    const earlier = recall(
      (past) => sectionOf(past) !== undefined && formOf(sectionOf(past)) === form,
    );
    return earlier ? sectionOf(earlier) : reshaped(entry ?? scenario.section, form, units);
  }
  const form = entry === undefined ? '' : formOf(entry);
  return [
    choice(`${fieldName(path)} form`, 'Section', form, forms, (next) =>
      setSection(path, next ? sectionAs(next) : undefined),
    ),
    ...(entry === undefined ? [] : contents(fields, path, entry)),
  ];
}

/** The beam's section, or a segment's, which may be left out in favour of the beam's. */
export function sectionControls(fields: Fields, path: Path): Control[] {
  const { scenario } = fields;
  const ofSegment = path.length > 1;
  const entry = valueAt(scenario, path);
  const unused =
    entry === undefined || scenario.segments.every(({ section }) => section !== undefined);
  const none = ofSegment ? 'As the beam' : unused && 'By segment';
  return [
    ...formControls(fields, path, { ...(none && { '': none }), ...SHAPES, ...CHOICES }),
    buttons(`${fieldName(path)} picker`, {
      label: isChoice(entry) ? 'Tick sizes in a list…' : 'Pick from a list…',
      title: ofSegment
        ? `Pick the section of segment ${Number(path[1]) + 1} from a list`
        : undefined,
      run: () => update({ dialog: { kind: 'sections', path } }),
    }),
  ];
}
