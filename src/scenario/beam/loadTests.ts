// `loadTests`: a measured movement narrows the modulus of a beam that already exists.

import { isSoleDesign } from '../../problems/beam/search/space.js';
import { valueOf } from '../../units/quantity.js';
import type { Load } from '../../fem/member.js';
import { ROUNDING, SLACK } from '../../numeric/tolerances.js';
import { clamp, filled, sum } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import { DISPLACEMENT, type Material } from '../../problems/beam/model/beam.js';
import {
  hasOneModulus,
  MODULUS_REACH,
  modulusFor,
  movementUnder,
} from '../../problems/beam/results/testedModulus.js';
import { likelyValue, trapezoid } from '../../uncertainty/uncertain.js';
import { readMeasurement, type Measured } from '../../units/measurement.js';
import type { Findings, Path } from '../error.js';
import type { LoadTestEntry, Measurement } from '../format.js';
import type { Context } from './context.js';
import { memberKindOf, toLoads } from './loads.js';

function toMeasured({ findings }: Context, entry: Measurement, path: Path): Measured | undefined {
  if (typeof entry === 'string') {
    const reading = readMeasurement(entry);
    if (!('problem' in reading)) return reading;
    findings.fault(path, reading.problem);
    return undefined;
  }
  const [min, max] = [entry.min, entry.max].map((end) => valueOf(end!, 'length'));
  const likely = entry.likely === undefined ? (min + max) / 2 : valueOf(entry.likely, 'length');
  if (min <= likely && likely <= max) return { min, likely, max };
  findings.fault(
    path,
    'Give lengths with their units, in order: "min", then "likely", then "max".',
  );
  return undefined;
}

/** The loads of one test, whose faults are reported at its own fields. */
function testLoads(context: Context, beam: Beam, { loads }: LoadTestEntry, path: Path): Load[] {
  const { findings, scenario } = context;
  const within: Findings = {
    ...findings,
    fault: (field, message) => findings.fault([...path, ...field], message),
    warn: (field, message) => findings.warn([...path, ...field], message),
  };
  const tested = { ...scenario, loads };
  if (memberKindOf(tested) !== beam.kind)
    findings.fault(
      [...path, 'loads'],
      `Test a ${beam.kind} with ${beam.kind === 'bar' ? 'axial' : 'transverse'} loads.`,
    );
  if (loads.some(({ type }) => type === 'selfWeight' || type === 'hangingWeight'))
    findings.fault(
      [...path, 'loads'],
      'A gauge reads zero under the weight that is already there. List only the loads that the test adds.',
    );
  return toLoads({ ...context, scenario: tested, findings: within }, beam, filled(loads.length));
}

/** The moduli that agree with one test. */
function moduliOf(
  context: Context,
  beam: Beam,
  test: LoadTestEntry,
  path: Path,
  usual: number,
): Measured | undefined {
  const { findings, units } = context;
  const key = DISPLACEMENT[beam.kind];
  const fault = (field: string, message: string): undefined =>
    void findings.fault([...path, field], message);
  if (test[key] === undefined)
    return fault(
      key,
      `This is missing. Give the ${key} that was measured, such as "3.2 ± 0.2 mm".`,
    );
  if (test.at === undefined && beam.kind === 'beam')
    return fault('at', 'This is missing. Say where the deflection was measured.');

  const at =
    test.at === undefined
      ? beam.supports[0].at > 0
        ? 0
        : beam.length
      : context.place(test.at, [...path, 'at']);
  const measured = toMeasured(context, test[key], [...path, key]);
  const loads = testLoads(context, beam, test, path);
  if (!measured || findings.faults.length > 0) return undefined;

  const movement = movementUnder(beam, loads, at);
  const [expected, softer] = [movement(usual), movement(usual / 2)];
  if (beam.supports.some((support) => Math.abs(support.at - at) <= SLACK * beam.length))
    return fault(
      'at',
      'This is at a support, where a movement tells of the support and not of the beam. Measure near the middle of a span.',
    );
  if (Math.abs(softer - expected) <= ROUNDING * beam.length)
    return fault(
      'at',
      'These loads do not move the beam here, so the test tells nothing. Check where the loads are, and where the gauge was.',
    );
  if (measured.likely < 0 && expected > 0)
    return fault(
      key,
      `These loads move the beam the other way here, by about ${units.text(expected, 'small')}. Give that movement as a positive size.`,
    );
  const [least, most] =
    measured.likely < 0 ? [-measured.max, -measured.min] : [measured.min, measured.max];
  const [min, likely, max] = [most, Math.abs(measured.likely), least]
    .map((size) => modulusFor(movement, size, usual))
    .sort((a, b) => a - b);
  return { min, likely, max };
}

/** The materials, with the tested one's modulus narrowed. */
export function afterLoadTests(context: Context, beam: Beam): Material[] {
  const { scenario, findings, units } = context;
  const { loadTests = [] } = scenario;
  if (loadTests.length === 0) return beam.materials;
  const index = beam.segments[0].material;
  const material = beam.materials[index];
  if (!isSoleDesign(beam)) {
    findings.fault(
      ['loadTests'],
      'A load test is of a beam that exists. Give each segment one section, one material and its length, or remove the tests.',
    );
    return beam.materials;
  }
  if (!hasOneModulus(beam)) {
    findings.fault(
      ['loadTests'],
      'A load test finds one modulus. Use one segment, or one material with "oneBatch" set, or remove the tests.',
    );
    return beam.materials;
  }

  if (beam.rules?.loadSharing)
    findings.warn(
      ['loadTests'],
      'Boards that share the load also spread a test load to the beams beside this one, which makes it seem stiffer than it is. Give only the part that this beam took, or load its neighbours alike.',
    );
  const show = ({ min, max }: { min: number; max: number }): string =>
    max > (MODULUS_REACH / 2) * min
      ? `${units.text(min, 'modulus')} or more`
      : `${units.text(min, 'modulus')} to ${units.text(max, 'modulus')}`;
  let { min, max } = material.modulus.cuts[0];
  const likely: number[] = [];
  for (const [i, test] of loadTests.entries()) {
    const found = moduliOf(context, beam, test, ['loadTests', i], likelyValue(material.modulus));
    if (!found) return beam.materials;
    if (found.min > max || found.max < min) {
      const causes =
        found.min > max
          ? 'The beam seems too stiff: floorboards or neighbouring beams may be helping, or its ends may be partly fixed.'
          : 'The beam seems too soft: its supports may be giving, or it may be cracked, decayed or notched.';
      findings.fault(
        ['loadTests', i],
        `This test gives a modulus of ${show(found)}, but ${i === 0 ? 'the material has' : 'the material and the earlier tests leave'} ${show({ min, max })}. ${causes} Check the sizes, loads and units, or widen the material's range.`,
      );
      return beam.materials;
    }
    [min, max] = [Math.max(min, found.min), Math.min(max, found.max)];
    likely.push(found.likely);
  }
  const middle = clamp(sum(likely) / likely.length, min, max);
  const modulus = {
    ...trapezoid(min, [middle, middle], max),
    basis: 'narrowed by load tests, which tell nothing of strength',
  };
  return beam.materials.with(index, { ...material, modulus, untested: material.modulus });
}
