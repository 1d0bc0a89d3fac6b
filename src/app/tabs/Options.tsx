// Each way of making the choices: what it costs, what governs it, and what beats it.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ModelName } from '../../decision/models/model.js';
import type { Beam } from '../../problems/beam/beam.js';
import { checkName } from '../../report/checks.js';
import { optionVerdict } from '../../report/options.js';
import { changesText, optionNames, recipeText } from '../../report/recipe.js';
import { chanceText, gainWords, MODEL_WORDS } from '../../report/words.js';
import type { Alternative, Alternatives } from '../../studies/alternatives.js';
import type { Entry } from '../../studies/compare.js';
import type { Display } from '../../units/display.js';
import { addDesign } from '../state/designs.js';
import { Gauge } from '../view/Gauge.js';
import { focusAnswer, Help, Scroller } from '../view/parts.js';
import { ModelHeads } from './ModelHeads.js';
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

/** By its options alone, since what all have in common says nothing. */
const shortName = ({ beam, alternatives, units }: TableProps, row: number): string =>
  isNumbered(beam)
    ? `no. ${row + 1}`
    : beam.choices
        .map((choice, c) => optionNames(beam, choice, units)[alternatives.rows[row].picks[c]])
        .toReversed()
        .join(' ');

function tryOut(name: string, { lengths, picks }: Alternative): void {
  addDesign(name, lengths, picks);
  focusAnswer();
  scrollTo({ top: 0 });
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
            <span class="verdict">
              {optionVerdict(beam, judged, props.alternatives.rows, answers, (i) =>
                shortName(props, i),
              )}
            </span>
          </td>
        );
      })}
      <td class="number">
        <button
          type="button"
          disabled={!live}
          aria-label={`Try ${name} as my design`}
          onClick={() => tryOut(name, row)}
        >
          Try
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
            <ModelHeads beam={beam} models={models} />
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
  const claim = proved
    ? 'cannot be ruled out'
    : `${count > 1 ? 'have' : 'has'} no rival that was found`;
  return `Only a ✓ passes across your ranges. Of ${all}, ${count} ${claim} under at least one model, and ${count > 1 ? 'come' : 'comes'} first. That is not the same as safe.`;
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
      <p class="reading">
        {alternatives ? reading(alternatives) : waitingText(state)} <Help term="maximal" />
      </p>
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
