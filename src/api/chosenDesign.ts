// The design that `analyse` and `rate` are asked about.

import type { Design } from '../decision/core/design.js';
import { refuse } from '../scenario/error.js';
import { nameFinder } from '../scenario/names.js';
import { quote } from '../units/quote.js';
import type { BeamAnalysis } from './beamAnalysis.js';

/** The one of this name; by default the scenario's first, or else the interval maximin. */
export async function chosenDesign(
  { designs, optimiser }: BeamAnalysis,
  name: unknown,
): Promise<{ name?: string; design: Design }> {
  if (name === undefined) {
    const interval = optimiser('interval');
    return designs[0] ?? { design: (await interval.maximin()) ?? (await interval.closest()) };
  }
  const cure =
    designs.length > 0
      ? `Choose from ${designs
          .slice(0, 20)
          .map((own) => quote(own.name))
          .join(', ')}.`
      : 'The scenario has no designs of its own: leave this out for the interval maximin.';
  return (
    designs[nameFinder(designs.map((own) => own.name))(String(name))] ??
    refuse('design', `There is no design called ${quote(String(name))}. ${cure}`)
  );
}
