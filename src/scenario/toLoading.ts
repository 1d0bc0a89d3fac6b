// The loads, supports and limit of a beam, which have to agree with each other.
import { baysOf, type Load, type Support } from '../fem/member.js';
import { AGREEMENT, ROUNDING, SLACK } from '../numeric/tolerances.js';
import type { Beam } from '../problems/beam/beam.js';
import { exactly } from '../uncertainty/uncertain.js';
import type { Findings, Path } from './error.js';
import { valueOf } from '../units/quantity.js';
import { toLimit } from './toLimit.js';
import type { BeamScenario, LoadEntry } from './types.js';

type Kind = Beam['kind'];
type Place = (text: string, path: Path) => number;

function toLoad(
  entry: LoadEntry,
  path: Path,
  place: Place,
  { length, freeEnd }: { length: number; freeEnd: number },
  findings: Findings,
): Load {
  switch (entry.type) {
    case 'axial':
      return { type: 'axial', case: 0, force: valueOf(entry.force, 'force'), at: freeEnd };
    case 'point':
      return {
        type: 'point',
        case: 0,
        force: valueOf(entry.force, 'force'),
        at: place(entry.at, [...path, 'at']),
      };
    case 'moment':
      return {
        type: 'moment',
        case: 0,
        moment: valueOf(entry.moment, 'moment'),
        at: place(entry.at, [...path, 'at']),
      };
    case 'distributed': {
      const from = entry.from === undefined ? 0 : place(entry.from, [...path, 'from']);
      const to = entry.to === undefined ? length : place(entry.to, [...path, 'to']);
      if (from >= to)
        findings.fault(
          [...path, 'to'],
          'The load must end after it starts. Make "to" larger than "from".',
        );
      const intensity = valueOf(entry.intensity, 'intensity');
      return { type: 'distributed', case: 0, intensity, endIntensity: intensity, from, to };
    }
    default:
      return { ...entry, case: 0 };
  }
}

const DETERMINATE = 'Give one fixed support, or a pin and a roller at two different places.';

function supportProblem(supports: Support[], kind: Kind, length: number): string | undefined {
  const count = (type: Support['type']): number =>
    supports.filter((support) => support.type === type).length;
  if (kind === 'bar') {
    const cure = 'Give one fixed support, at either end.';
    if (supports.length > 1)
      return `A bar held at several places is statically indeterminate, which is not supported. ${cure}`;
    if (supports.length === count('roller'))
      return `The bar is unstable: nothing stops it sliding. ${cure}`;
    return supports[0].at > 0 && supports[0].at < length
      ? `A bar is held at one end and loaded at the other. ${cure}`
      : undefined;
  }
  const together =
    supports.length < 2 || supports[supports.length - 1].at - supports[0].at <= AGREEMENT * length;
  if (count('fixed') === 0 && together)
    return `The beam is unstable: it is a mechanism, free to turn. ${DETERMINATE}`;
  if (supports.length + count('fixed') > 2)
    return `These supports are statically indeterminate, which is not supported. ${DETERMINATE}`;
  return count('roller') === 2
    ? `The beam is unstable: on rollers alone it is a mechanism, free to slide. ${DETERMINATE}`
    : undefined;
}

/** The distance between the supports; a cantilever's or a bar's is its length. */
export function spanOf(supports: { at: number }[], length: number): number {
  return supports.length === 2 ? Math.abs(supports[1].at - supports[0].at) : length;
}

export function toLoading(
  scenario: BeamScenario,
  length: number,
  findings: Findings,
): Pick<Beam, 'kind' | 'loads' | 'supports' | 'hinges' | 'loadCases' | 'limits'> {
  const place: Place = (text, path) => {
    const at = valueOf(text, 'length');
    if (at < -SLACK * length || at > (1 + SLACK) * length) {
      findings.fault(
        path,
        `${text} is off the beam. Give a position from 0 to ${scenario.length}.`,
      );
      return NaN;
    }
    return at > (1 - ROUNDING) * length ? length : at < ROUNDING * length ? 0 : at;
  };
  const supports = (scenario.supports ?? [{ type: 'fixed', at: '0 m' }])
    .map(({ type, at }, i) => ({ type, at: place(at, ['supports', i, 'at']) }))
    .sort((a, b) => a.at - b.at);
  const freeEnd = supports[0]?.at > 0 ? 0 : length;
  const loads = scenario.loads.map((entry, i) =>
    toLoad(entry, ['loads', i], place, { length, freeEnd }, findings),
  );

  const axial = loads.filter(({ type }) => type === 'axial').length;
  const [response, other] =
    axial > 0 ? (['elongation', 'deflection'] as const) : (['deflection', 'elongation'] as const);
  const kind = axial > 0 ? 'bar' : 'beam';
  const { limits } = scenario;
  if (axial > 0 && axial < loads.length) {
    findings.fault(
      ['loads'],
      'Axial loads cannot be mixed with transverse ones. Keep one kind, for either tension or bending.',
    );
  } else {
    const problem = supportProblem(supports, kind, length);
    if (problem) findings.fault(['supports'], problem);
    if (limits[other] !== undefined) {
      findings.fault(
        ['limits', other],
        `${axial > 0 ? 'Axial' : 'Transverse'} loads take a limit on the ${response}. Give only "${response}".`,
      );
    } else if (limits[response] === undefined) {
      findings.fault(
        ['limits', response],
        'This is missing. Give a length, or a share of the total such as "L/300".',
      );
    }
  }
  const lengths = { L: length, span: spanOf(supports, length) };
  const value = toLimit(scenario, response, lengths, findings);
  const allowed = baysOf({ supports, length }).map(() => ({
    value,
    text: String(limits[response]),
  }));
  return {
    kind,
    loads,
    supports,
    hinges: [],
    loadCases: [{ name: 'dead', scale: exactly(1), bySpan: false, treatAs: 'interval' }],
    limits: [{ type: response, factors: [1], allowed, strengthFactor: 1, always: false }],
  };
}
