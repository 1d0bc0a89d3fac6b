// The mechanics of one design, as ranges over the interval box.
import { createCancellation } from '../numeric/cancellation.js';
import { SLACK } from '../numeric/tolerances.js';
import { clamp, cumulative } from '../numeric/vector.js';
import type { Beam } from '../problems/beam/beam.js';
import { peakPositions } from '../problems/beam/results/displacement.js';
import { reactionsOf } from '../problems/beam/results/reactions.js';
import { quote } from '../units/quote.js';
import { refuse } from '../scenario/error.js';
import type { Spec } from '../scenario/spec.js';
import { readQuantity } from '../units/quantity.js';
import { beamAnalysis } from './beamAnalysis.js';
import { chosenDesign } from './chosenDesign.js';
import type { AnalyseOptions, AnalyseResult, PointRanges } from './types.js';

/** The most positions that one call takes. */
const MOST_POINTS = 2000;

function positionOf(given: unknown, { length }: Beam): number {
  const reading = typeof given === 'string' ? readQuantity(given, 'length') : { value: given };
  if ('problem' in reading) refuse('at', reading.problem);
  const { value } = reading;
  if (typeof value !== 'number' || Number.isNaN(value))
    refuse('at', 'Give each position in metres, or as text such as "2.5 m".');
  if (value < -SLACK * length || value > (1 + SLACK) * length)
    refuse(
      'at',
      `${typeof given === 'string' ? quote(given) : value} is off the beam. Give a position from 0 to ${length} m.`,
    );
  return clamp(value, 0, length);
}

export async function analyseSpec(
  beam: Spec,
  { design, at, signal }: AnalyseOptions = {},
): Promise<AnalyseResult> {
  if (beam.problem !== 'beam')
    refuse(
      'problem',
      `Only a beam can be analysed, and this is a ${beam.problem} problem. Use solve.`,
    );
  const given = at === undefined ? [] : Array.isArray(at) ? at : [at];
  if (given.length > MOST_POINTS) refuse('at', `Give at most ${MOST_POINTS} positions.`);
  let positions = given.map((position) => positionOf(position, beam));
  const cancellation = createCancellation(signal);
  const analysis = await beamAnalysis(beam, cancellation);
  const { name, design: x } = await chosenDesign(analysis, design);
  const described = analysis.describe(x);
  const [mechanics, lengths] = [analysis.mechanicsOf(x), described.lengths!];
  const finder = analysis.ranges(x, { global: true });
  if (positions.length === 0) {
    positions = [
      ...analysis.layout.marks,
      ...cumulative(lengths),
      ...peakPositions(mechanics, lengths),
    ]
      .map((position) => clamp(position, 0, beam.length))
      .sort((a, b) => a - b)
      .filter((position, i, all) => i === 0 || position - all[i - 1] > SLACK * beam.length);
  }
  const points: PointRanges[] = [];
  for (const position of positions) {
    const { displacement, moment, force } = await finder.at(position);
    points.push(
      beam.kind === 'bar'
        ? { at: position, displacement, axialForce: force }
        : { at: position, displacement, moment, shear: force },
    );
  }
  const reactions = await reactionsOf(mechanics, lengths, { cancellation, global: true });
  for (const reaction of reactions) delete reaction.moments;
  return {
    version: 1,
    design: { ...(name !== undefined && { name }), ...described },
    reactions,
    points,
  };
}
