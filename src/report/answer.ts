// The answer in plain sentences.
import { type Beam } from '../problems/beam/beam.js';
import type { Comparison } from '../studies/compare.js';
import type { Assessment } from '../api/types.js';
import type { ModelName } from '../decision/models/model.js';
import { groupIndices, sum } from '../numeric/vector.js';
import { segmentKind } from '../problems/beam/segments.js';
import { formatChance, formatNumber, type Display } from '../units/display.js';
import { gainWords, MODEL_WORDS, responseOf, tightestLimit } from './words.js';

export interface Sentence {
  model: ModelName;
  lead: string;
  text: string;
}

const list = new Intl.ListFormat('en-GB');

function recipe(beam: Beam, { lengths, gain }: Assessment, units: Display): string {
  const parts = groupIndices(beam.segments, ({ material }) => material)
    .map((group) => ({
      name: beam.materials[beam.segments[group[0]].material].name,
      length: sum(group.map((i) => lengths![i])),
    }))
    .filter(({ length }) => length > 1e-9 * beam.length)
    .map(({ name, length }) => `${units.text(length, 'span')} of ${name}`);
  const shown = parts.length > 4 ? `the ${parts.length} materials as drawn` : list.format(parts);
  return beam.objective.type === 'cost'
    ? `${shown}, at a cost of ${gainWords(beam, units).number(gain)}`
    : shown;
}

function risk(beam: Beam, design: Assessment, units: Display): string {
  const { lowerProbability: lower, upperProbability: upper } = design;
  const limit = `the ${units.text(tightestLimit(beam), 'small')} limit`;
  if (lower === 1) return `It meets ${limit} for all moduli.`;
  const precise = upper - lower < 1e-9;
  const chance =
    lower > 0.999
      ? `It fails ${limit} with a chance of ${precise || lower > 1 - 1e-9 ? '' : 'at most '}${formatChance(1 - lower)}`
      : `It meets ${limit} with a chance of ${precise ? '' : 'at least '}${formatChance(lower)}`;
  return `${lower < 0.5 ? 'That is a gamble. ' : ''}${chance}; at worst it ${beam.kind === 'bar' ? 'moves' : 'deflects'} ${units.text(responseOf(design)[1], 'small')}.`;
}

/** Rounded up, so that typing it in does make the design safe. */
function limitThatWouldDo(stiffest: Assessment, units: Display): string {
  const most = units.value(responseOf(stiffest)[1], 'small');
  const place = 10 ** (Math.floor(Math.log10(most)) - 3);
  return units.text(units.toSI(Math.ceil((most / place) * (1 - 1e-10)) * place, 'small'), 'small');
}

export function noSafeText(
  beam: Beam,
  model: ModelName,
  stiffest: Assessment,
  units: Display,
): string {
  const limit = `the ${units.text(tightestLimit(beam), 'small')} limit`;
  const reason =
    model === 'interval'
      ? `none meets ${limit} for all moduli`
      : `none has an assured chance of meeting ${limit}`;
  return `no design is safe: ${reason}. The stiffest would surely meet a limit of ${limitThatWouldDo(stiffest, units)}. Relax the limit, enlarge the section or narrow the moduli.`;
}

function assuranceSentence(
  beam: Beam,
  { assurance, solutions }: Comparison,
  units: Display,
): Sentence[] {
  if (!assurance) return [];
  const { model, level } = assurance;
  const { reliable } = solutions[model]!;
  const text = reliable
    ? `build ${recipe(beam, reliable, units)}. ${risk(beam, reliable, units)}`
    : 'no design will do. Ask for less, or relax the limit.';
  return [
    {
      model,
      lead: `For the ${formatNumber(100 * level, 9)}% that you require,`,
      text: `trusting ${MODEL_WORDS[model].trusting}, ${text}`,
    },
  ];
}

export function answerSentences(beam: Beam, comparison: Comparison, units: Display): Sentence[] {
  return [...safestBets(beam, comparison, units), ...assuranceSentence(beam, comparison, units)];
}

function safestBets(beam: Beam, { models, solutions }: Comparison, units: Display): Sentence[] {
  const sure = solutions.interval?.maximin;
  const gain = gainWords(beam, units);
  return models.map((model) => {
    const lead = `Trusting ${MODEL_WORDS[model].trusting},`;
    const { maximin, stiffest } = solutions[model]!;
    if (!maximin) return { model, lead, text: noSafeText(beam, model, stiffest!, units) };
    const extra = sure && model !== 'interval' ? maximin.gain - sure.gain : undefined;
    if (
      extra !== undefined &&
      maximin.lowerProbability === 1 &&
      Math.abs(extra) <= 1e-5 * Math.abs(maximin.gain)
    ) {
      const reason =
        responseOf(maximin)[1] < tightestLimit(beam) * (1 - 1e-6)
          ? 'the best design of all is already safe'
          : 'no saving is worth the risk of a failure';
      return {
        model,
        lead,
        text: `the safest bet is the same as for the ranges alone, because ${reason}.`,
      };
    }
    const saving =
      extra !== undefined && extra > 0
        ? ` (${gain.amount(extra)} ${beam.objective.type === 'cost' ? 'less' : 'more'})`
        : '';
    return {
      model,
      lead,
      text: `the safest bet is ${recipe(beam, maximin, units)}${saving}. ${risk(beam, maximin, units)}`,
    };
  });
}

/** Says so when a bar has segments between which length can move to no effect. */
export function tieNote({ kind, segments }: Beam): string | undefined {
  const free = segments.filter(({ minLength, maxLength }) => minLength < maxLength);
  const kinds = groupIndices(free, segmentKind);
  return kind === 'bar' && kinds.length < free.length
    ? 'Like segments can trade length, so several designs may tie; the most even is shown.'
    : undefined;
}
