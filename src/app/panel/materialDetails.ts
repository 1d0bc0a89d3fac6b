// A material's strengths, its other prices, and its name and looks.
import { GRADES, type GradedMaterial } from '../../catalogue/grades.js';
import { MATERIAL_KINDS, type MaterialKind } from '../../catalogue/material.js';
import { isWood } from '../../problems/beam/model/beam.js';
import { memberKindOf } from '../../scenario/beam/loads.js';
import { fieldName, type Path } from '../../scenario/error.js';
import { gradeOf, materialEntry, withGrade } from '../../scenario/materials.js';
import { readShearModulus } from '../../scenario/shearModulus.js';
import { sourceOf } from '../../scenario/sources.js';
import { gradeSystemOf } from '../../standards/rules.js';
import { editBeam } from '../state/edit.js';
import {
  colourOf,
  isPriced,
  moveMaterial,
  renameMaterial,
  replaceMaterial,
} from '../state/materials.js';
import { put, valueAt } from '../state/patch.js';
import { quantities } from './amounts.js';
import { choice, type Control } from './controls.js';
import { listButtons, type Fields } from './fields.js';
import { mainPrice, priceField, PRICES, type PriceKey } from './priceField.js';
import { uncertainControls } from './uncertainControls.js';
import { USUAL_FOR } from './usual.js';

const TREATMENTS = {
  interval: 'Interval',
  possibility: 'Possibility',
  probability: 'Probability',
  pbox: 'P-box',
};

/** For the material or the load case at `path`. */
export function treatmentChoice({ scenario }: Fields, path: Path): Control {
  const here = [...path, 'treatAs'];
  return choice(
    fieldName(here),
    'If mixed, as',
    String(valueAt(scenario, here) ?? 'interval'),
    TREATMENTS,
    (kind) => editBeam((copy) => put(copy, here, kind)),
    'mixed',
  );
}

/** One that is not given has a field to type it in, so that no figure is ever made up. */
function strengthFields(
  fields: Fields,
  path: Path,
  label: string,
  graded?: GradedMaterial,
): Control[] {
  const otherwise = graded ? `as ${graded.grade.name}` : 'not given';
  return valueAt(fields.scenario, path) === undefined
    ? [{ ...fields.quantity(path, label, 'stress', { otherwise }), ready: undefined }]
    : uncertainControls(fields, quantities(fields, 'stress', 1e7), path, label, {
        none: 'Not given',
      });
}

export function strengthControls(fields: Fields, name: string): Control[] {
  const path = ['materials', name];
  const { rules, materials } = fields.scenario;
  const graded = gradeOf(name, materials[name]);
  const kind = materials[name].kind ?? graded?.kind;
  return [
    ...strengthFields(fields, [...path, 'strength'], 'Strength', graded),
    ...strengthFields(fields, [...path, 'shearStrength'], 'Shear strength', graded),
    ...(rules && isWood({ kind })
      ? strengthFields(fields, [...path, 'bearingStrength'], 'Across the grain', graded)
      : []),
    {
      ...fields.quantity([...path, 'shearModulus'], 'Shear modulus', 'modulus', {
        otherwise: 'none, or such as E/16',
        help: 'shearModulus',
        usual: USUAL_FOR.shearModulus,
      }),
      ready: (text) => 'modulus' in readShearModulus(text),
    },
  ];
}

function otherPrices(fields: Fields, name: string): Control[] {
  const { scenario } = fields;
  const main = mainPrice(scenario, name);
  return (Object.keys(PRICES) as PriceKey[])
    .filter((key) => key !== main)
    .map((key) => {
      const control = priceField(fields, ['materials', name], key, 'not given');
      const overruled = main && scenario.materials[name][key] !== undefined;
      return {
        ...control,
        // It may become the main price, whose field is elsewhere, so it waits for the typing to end.
        ready: undefined,
        note: overruled
          ? `Not used while there is a cost per ${fields.units.unit(PRICES[main])}`
          : control.note,
      };
    });
}

function sourceField(fields: Fields, name: string): Control {
  const control = fields.text(['materials', name, 'source'], 'Source');
  // A scenario at fault may hold anything there.
  const credit = sourceOf({ ...fields.scenario.materials[name], source: control.value });
  return {
    ...control,
    note: control.value.startsWith(credit) ? undefined : `On the sheet: ${credit}`,
  };
}

export function materialDetails(fields: Fields, name: string, index: number): Control[] {
  const { scenario } = fields;
  const path = ['materials', name];
  const id = fieldName(path);
  return [
    {
      kind: 'text',
      id: `${id} name`,
      label: 'Name',
      value: name,
      set: (text) => renameMaterial(name, text.trim()),
    },
    fields.quantity([...path, 'density'], 'Density', 'density', { otherwise: 'not given' }),
    ...otherPrices(fields, name),
    sourceField(fields, name),
    {
      kind: 'colour',
      id: `${id}.colour`,
      label: 'Colour',
      value: colourOf(scenario, name)!,
      set: (colour) => editBeam((copy) => put(copy, [...path, 'colour'], colour), `${id}.colour`),
    },
    fields.toggle([...path, 'oneBatch'], 'One batch', 'oneBatch'),
    treatmentChoice(fields, path),
    listButtons(name, index, Object.keys(scenario.materials).length, {
      idAt: (i) => `material ${i} buttons`,
      move: (to) => moveMaterial(index, to),
    }),
  ];
}

/** Under rules: a grade, whose figures replace the material's, or else the kind of material that one's own figures are of. */
export function gradeChoice({ scenario, units }: Fields, name: string): Control {
  const entry = scenario.materials[name];
  const system = gradeSystemOf(scenario.rules!.standard);
  const current = gradeOf(name, entry)?.grade.name;
  const grades = GRADES.filter(({ grade }) => grade.system === system || grade.name === current);
  const options: [string, string][] = [
    ...((current ?? entry.kind) ? [] : [['', 'Choose…'] as [string, string]]),
    ...grades.map(({ grade, name: title }): [string, string] => [grade.name, title]),
    ...MATERIAL_KINDS.map((kind): [string, string] => [
      kind,
      `Other ${kind === 'lvl' ? 'LVL' : kind}`,
    ]),
  ];
  function choose(next: string): void {
    const graded = grades.find(({ grade }) => grade.name === next);
    const member = memberKindOf(scenario);
    if (graded)
      return replaceMaterial(
        name,
        graded.name,
        materialEntry(graded, units.system, member, isPriced(entry)),
      );
    editBeam(
      (copy) =>
        void (copy.materials[name] = {
          ...withGrade(name, entry, member),
          grade: undefined,
          kind: next as MaterialKind,
        }),
    );
  }
  return choice(
    fieldName(['materials', name, current ? 'grade' : 'kind']),
    'Grade',
    current ?? entry.kind ?? '',
    options,
    choose,
  );
}
