// Supports and hinges, which must hold the member still.
import type { Member, Support } from '../../fem/member.js';
import { layoutOf } from '../../fem/mesh.js';
import { mechanismOf } from '../../fem/redundants.js';
import { AGREEMENT } from '../../numeric/tolerances.js';
import { valueOf } from '../../units/quantity.js';
import type { AnySupport } from '../format.js';
import type { Context } from './context.js';

const DEFAULT_SUPPORTS: AnySupport[] = [{ type: 'fixed', at: '0 m' }];

/** In the order written. */
export function readSupports({ scenario, place }: Context): Support[] {
  return (scenario.supports ?? DEFAULT_SUPPORTS).map((entry, i) => ({
    type: entry.type,
    at: place(entry.at, ['supports', i, 'at']),
    ...(entry.type !== 'fixed' &&
      entry.bearingLength !== undefined && {
        bearingLength: valueOf(entry.bearingLength, 'length'),
      }),
    ...(entry.type === 'spring' && { stiffness: valueOf(entry.stiffness, 'stiffness') }),
  }));
}

export const inOrder = (supports: Support[]): Support[] => supports.toSorted((a, b) => a.at - b.at);

/** The indices of the positions that repeat an earlier one. */
function repeated(positions: number[], length: number): number[] {
  return positions.flatMap((at, i) =>
    positions.slice(0, i).some((other) => Math.abs(other - at) <= AGREEMENT * length) ? [i] : [],
  );
}

function barSupportFault(supports: Support[], length: number): string | undefined {
  const cure = 'Give a fixed support at one end, or one at each end.';
  if (supports.every(({ type }) => type === 'roller'))
    return `The bar is unstable: nothing stops it sliding. ${cure}`;
  if (supports.some(({ type }) => type === 'roller'))
    return `A roller does not hold a bar along its length. ${cure}`;
  if (supports.some(({ type }) => type === 'spring'))
    return `A spring holds a beam across its length, and cannot hold a bar. ${cure}`;
  return supports.some(({ at }) => at > 0 && at < length)
    ? `A bar is held at its ends only. ${cure}`
    : undefined;
}

/** What is wrong with the supports, even without hinges. */
function beamSupportFault(supports: Support[], twice: number): string | undefined {
  const cure = 'Give a fixed support, or supports at two different places.';
  if (supports.length === 0) return `The beam is unstable: nothing holds it up. ${cure}`;
  if (supports.length - twice === 1 && supports.every(({ type }) => type !== 'fixed'))
    return `The beam is unstable: it is a mechanism, free to turn about ${twice > 0 ? 'its supports, which are at one place' : 'its only support'}. ${cure}`;
  return supports.every(({ type }) => type === 'roller')
    ? 'The beam is unstable: on rollers alone it is a mechanism, free to slide. Make one of them a pin.'
    : undefined;
}

function checkHinges(
  { length, findings, show }: Context,
  hinges: number[],
  supports: Support[],
): void {
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= AGREEMENT * length;
  const twice = repeated(hinges, length);
  hinges.forEach((at, i) => {
    const fault = (message: string): void => findings.fault(['hinges', i], message);
    if (supports.some((support) => support.type === 'fixed' && near(support.at, at)))
      fault(
        'A hinge on a fixed support undoes it. Remove the hinge, and make the support a pin if it should turn.',
      );
    else if (near(at, 0) || near(at, length))
      fault('A hinge at an end of the beam joins nothing. Remove it, or move it inwards.');
    else if (twice.includes(i))
      fault(`There is already a hinge at ${show(at)}. Remove one, or move it.`);
  });
}

/** A bearing is centred on its support, and one that reaches another is a slip of units. */
export function checkBearings({ length, findings, show }: Context, supports: Support[]): void {
  supports.forEach(({ at, bearingLength = 0 }, i) => {
    const gaps = supports.flatMap((other) => Math.abs(other.at - at) || []);
    const room = Math.min(length, ...gaps);
    if (bearingLength >= room)
      findings.fault(
        ['supports', i, 'bearingLength'],
        `This is as long as the span beside it, ${show(room)}, or longer. Give the length on which the beam rests, such as "100 mm".`,
      );
  });
}

/** Checks the supports, and gives the hinges in order. */
export function toHinges(context: Context, kind: Member['kind'], supports: Support[]): number[] {
  const { scenario, length, findings, show, place } = context;
  const before = findings.faults.length;
  const hinges = (scenario.hinges ?? []).map((text, i) => place(text, ['hinges', i]));
  const positions = supports.map(({ at }) => at);
  const twice = repeated(positions, length);
  const problem =
    kind === 'bar' ? barSupportFault(supports, length) : beamSupportFault(supports, twice.length);
  if (problem) findings.fault(['supports'], problem);
  for (const i of problem ? [] : twice) {
    findings.fault(
      ['supports', i, 'at'],
      `There are two supports at one place, ${show(positions[i])}. Remove one, or move it.`,
    );
  }
  if (kind === 'beam') checkHinges(context, hinges, supports);
  else if (hinges.length > 0)
    findings.fault(
      ['hinges'],
      'A bar carries no moment, so a hinge does nothing. Remove the hinges.',
    );
  hinges.sort((a, b) => a - b);

  const sound =
    findings.faults.length === before && ![length, ...positions, ...hinges].some(Number.isNaN);
  const moving =
    sound &&
    hinges.length > 0 &&
    mechanismOf(layoutOf({ kind, length, supports: inOrder(supports), hinges, loads: [] }));
  if (moving) {
    findings.fault(
      ['hinges'],
      `The beam is unstable: it is a mechanism, and the part from ${show(moving[0])} to ${show(moving[1])} can move without bending. Remove a hinge there, or add a support.`,
    );
  }
  return hinges;
}
