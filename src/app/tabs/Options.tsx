// Each way of making the choices: what it costs, what governs it, and what beats it.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { CheckedDesign } from '../../api/types.js';
import type { ModelName } from '../../decision/models/model.js';
import type { Beam } from '../../problems/beam/beam.js';
import { checkName } from '../../report/checks.js';
import { IF_WITHIN, leavesOut } from '../../report/outside.js';
import { changesText, recipeText } from '../../report/recipe.js';
import { checkPhrase, openChecks } from '../../report/shortfall.js';
import {
  chanceText,
  gainWords,
  losesToGamble,
  MODEL_WORDS,
  unbeatenText,
} from '../../report/words.js';
import type { Alternative, Alternatives } from '../../studies/alternatives.js';
import type { Entry } from '../../studies/compare.js';
import type { Display } from '../../units/display.js';
import { addDesign } from '../state/designs.js';
import { Gauge } from '../view/Gauge.js';
import { Help, Scroller } from '../view/parts.js';
import { useIsOld, waitingText, type TabProps } from './props.js';

/** So many rows are shown until all are asked for. */
const FIRST_ROWS = 10;

/** An option of many choices has too long a name, so it gets a number. */
const isNumbered = ({ choices }: Beam): boolean => choices.length > 2;

interface TableProps {
  beam: Beam;
  models: ModelName[];
  alternatives: Alternatives;
  count: number;
  /** The models' own answers. */
  answers: Entry[];
  live: boolean;
  units: Display;
}

function verdictOf(
  { beam, alternatives, answers, units }: TableProps,
  judged: CheckedDesign,
): string {
  const { rival, likelyRival, exact, upperProbability } = judged;
  const open = openChecks(judged).filter(({ status }) => status !== 'notProved');
  const failed = open.find(({ always }) => always) ?? open.find(({ status }) => status === 'fails');
  if (upperProbability === 0 && open.length > 0)
    return `Fails ${checkPhrase(beam, (failed ?? open[0]).index)}`;
  const other = rival ?? likelyRival;
  if (!other) return unbeatenText(judged.checks, exact);
  const choices = JSON.stringify(other.choices);
  const row = alternatives.rows.find(
    ({ under }) => JSON.stringify(Object.values(under)[0].choices) === choices,
  );
  let name = 'another option';
  if (choices === JSON.stringify(judged.choices)) name = 'other lengths of the same';
  else if (row && isNumbered(beam)) name = `no. ${alternatives.rows.indexOf(row) + 1}`;
  else if (row) name = recipeText(beam, { lengths: other.lengths!, picks: row.picks }, units);
  if (losesToGamble(judged, answers)) return `A gamble on ${name} pays more on average`;
  return rival ? `Beaten by ${name}` : `Seems beaten by ${name}, not proved`;
}

function Row(props: TableProps & { row: Alternative; place: number }): VNode {
  const { beam, models, answers, live, units, row, place } = props;
  const gain = gainWords(beam, units);
  const [first] = props.alternatives.rows;
  const name = isNumbered(beam) ? `No. ${place + 1}` : recipeText(beam, row, units);
  const spelt =
    row === first
      ? recipeText(beam, row, units)
      : `as no. 1, with ${changesText(beam, row.picks, first.picks, units)}`;
  const answer = answers.find(({ picks }) => picks.join() === row.picks.join());
  return (
    <tr class={answer?.model === 'interval' ? 'recommended' : undefined}>
      <th scope="row">
        {(isNumbered(beam) ? `${name}: ${spelt}` : name).replaceAll(' × ', '\u00a0×\u00a0')}
        {answer && (
          <span class="tag" style={{ color: `var(--${answer.model})` }}>
            {answer.model === 'interval' ? 'recommended' : 'best bet'}
          </span>
        )}
      </th>
      <td class="number gain" data-label={gain.heading}>
        {gain.number(row.gain)}
      </td>
      <td class="governing" data-label="Governing check">
        <Gauge check={row.governing} />
        <span class="verdict">{checkName(beam, row.governing.index)}</span>
      </td>
      {models.map((model) => {
        const judged = row.under[model]!;
        return (
          <td data-model={model} data-label={MODEL_WORDS[model].title}>
            <span class="chance">{chanceText(judged)}</span>
            <span class="verdict">{verdictOf(props, judged)}</span>
          </td>
        );
      })}
      <td class="number">
        <button
          type="button"
          disabled={!live}
          aria-label={`Use ${name} as my design`}
          onClick={() => addDesign(name, row.lengths, row.picks)}
        >
          Use
        </button>
      </td>
    </tr>
  );
}

function OptionTable(props: TableProps): VNode {
  const { beam, models, answers, count, units } = props;
  // The answers lead, with the recommendation first.
  const led = answers.flatMap(
    ({ picks }) => props.alternatives.rows.find((row) => row.picks.join() === picks.join()) ?? [],
  );
  const alternatives = {
    ...props.alternatives,
    rows: [...new Set([...led, ...props.alternatives.rows])],
  };
  return (
    <Scroller label="Each option under each model">
      <table class="comparison options">
        <thead>
          <tr>
            <th>Option</th>
            <th class="number">{gainWords(beam, units).heading}</th>
            <th>Governing check, at worst</th>
            {models.map((model) => (
              <th style={{ color: `var(--${model})` }}>
                {MODEL_WORDS[model].title} model <Help term={model} />
                {leavesOut(beam) && <span class="proviso">{IF_WITHIN}</span>}
              </th>
            ))}
            <th class="number">My design</th>
          </tr>
        </thead>
        <tbody>
          {alternatives.rows.slice(0, count).map((row, place) => (
            <Row {...props} alternatives={alternatives} row={row} place={place} />
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function reading({ rows, total, complete }: Alternatives): string {
  if (rows.length < total) return `${rows.length} of ${total} options judged so far.`;
  const unbeaten = rows.filter(({ maximal }) => maximal);
  const count = unbeaten.length;
  const all = complete ? `the ${total} options` : `the ${total} options nearest to the answer`;
  if (count === 0) return `None of ${all} was found to meet every check.`;
  const proved = unbeaten.every(({ under }) =>
    Object.values(under).some(({ maximal, exact }) => maximal && exact),
  );
  const first = count > 1 ? '(they are maximal), and come' : '(it is maximal), and comes';
  const claim = proved
    ? `${count} cannot be ruled out ${first} first`
    : `under one model or more, no rival was found for the first ${count > 1 ? count : 'one'}`;
  return `Of ${all}, ${claim}. Only a ✓ passes across your ranges.`;
}

export function Options({ state, shown, units }: TabProps): VNode {
  const [all, setAll] = useState(false);
  const { alternatives, job } = state.details ?? {};
  const old = useIsOld(job?.beam ?? shown.beam, shown.beam);
  const answers = old ? [] : shown.entries.filter(({ role }) => role === 'maximin');
  const live = shown.live && !old;
  const count = all ? Infinity : FIRST_ROWS;
  // A long table is not laid out again for every step of a drag.
  const table = useMemo(
    () =>
      alternatives &&
      job && (
        <OptionTable
          {...{ alternatives, count, answers, live, units }}
          beam={job.beam}
          models={job.models}
        />
      ),
    [alternatives, count, live, units],
  );
  return (
    <section class={old ? 'card old' : 'card'} aria-label="Options">
      <p class="reading">{alternatives ? reading(alternatives) : waitingText(state)}</p>
      {table}
      {alternatives && alternatives.rows.length > FIRST_ROWS && (
        <p class="note">
          <button type="button" class="link" onClick={() => setAll(!all)}>
            {all ? `Show only the first ${FIRST_ROWS}` : `Show all ${alternatives.rows.length}`}
          </button>
        </p>
      )}
    </section>
  );
}
