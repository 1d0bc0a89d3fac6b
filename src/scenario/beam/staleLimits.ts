// Limits that were written by hand go on being checked as written. These are the ways in which they are known to mislead.

import { baysOf } from '../../fem/member.js';
import { indices } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import { writtenFactors } from '../../problems/beam/limits/kind.js';
import { quote } from '../../units/quote.js';
import type { Context } from './context.js';
import { kindOfCase } from './loadCases.js';

const FROM_SET = /^(Edited since this was written: )?From the ready-made set/;

export const isFromSet = ({ note }: { note?: string }): boolean => FROM_SET.test(note ?? '');

/** Down, up, or 0 where a case's loads act both ways. */
function directionOf({ loads, loadCases }: Beam, c: number): number {
  const sizes = loads.flatMap((load) => {
    if (load.case !== c || load.type === 'moment') return [];
    return load.type === 'distributed'
      ? load.intensity + load.endIntensity
      : 'force' in load
        ? load.force
        : 1;
  });
  const signs = new Set(sizes.map((size) => Math.sign(size * loadCases[c].scale.cuts[0].max)));
  return signs.size === 1 ? [...signs][0] : 0;
}

function doubtOf({ scenario }: Context, beam: Beam): string | undefined {
  const { loadCases, limits } = beam;
  const kinds = loadCases.map(({ name }) => kindOfCase(scenario, name));
  const variable = indices(loadCases.length).filter((c) => kinds[c] !== 'dead');
  const neverAbsent = (c: number): boolean => loadCases[c].scale.cuts[0].min > 0;
  for (const factors of limits.map(writtenFactors)) {
    const way = (c: number): number => Math.sign(factors[c]) * directionOf(beam, c);
    const [down, up] = [1, -1].map((sign) => variable.filter((c) => way(c) === sign));
    const relieving = down.length > 0 && up.length > 0 && [...up, ...down].find(neverAbsent);
    if (typeof relieving === 'number')
      return `A check sets ${quote(loadCases[up[0]].name)} against ${quote(loadCases[down[0]].name)}, though either may act without the other.`;
  }
  const unpatterned = variable.find(
    (c) => (kinds[c] === 'live' || kinds[c] === 'roofLive') && !loadCases[c].bySpan,
  );
  if (beam.kind === 'beam' && baysOf(beam).length > 1 && unpatterned !== undefined)
    return `The checks put ${quote(loadCases[unpatterned].name)} on every span at once, though loading only some can be worse.`;
  return limits.some(isFromSet)
    ? 'These checks came from a ready-made set. They do not follow later edits, and leave out buckling and some factors of the standard.'
    : undefined;
}

export function warnOfStaleLimits(context: Context, beam: Beam): void {
  const doubt = !beam.rules && doubtOf(context, beam);
  if (doubt)
    context.findings.warn(
      ['limits'],
      `${doubt} Switch to "rules", which derive the checks from a standard.`,
    );
}
