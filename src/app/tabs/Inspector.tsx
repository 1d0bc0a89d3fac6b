// The selected design, segment by segment, with its lengths and choices to edit.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { indices } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import { withChoices, type Choice } from '../../problems/beam/model/beam.js';
import { fixedLengths } from '../../problems/beam/search/space.js';
import { numberedText } from '../../report/checks.js';
import { optionNames } from '../../report/recipe.js';
import { reactionsText, workingTable } from '../../report/tables.js';
import { capital, entryTitle } from '../../report/words.js';
import type { Display } from '../../units/display.js';
import { readQuantity } from '../../units/quantity.js';
import { withUnit } from '../panel/typed.js';
import {
  addDesign,
  deleteDesign,
  renameDesign,
  setDesign,
  setPicks,
  type Shown,
} from '../state/designs.js';
import { setLength } from '../state/lengths.js';
import { mention } from '../state/store.js';
import { ownIndex } from '../state/view.js';
import { Dropdown, Field, Help, Table } from '../view/parts.js';

/** A length that could not be read stays in its field, with the reason. */
interface Refusal {
  id: string;
  segment: number;
  typed: string;
  reason: string;
}

function typeLength(
  { beam, selected }: Shown,
  segment: number,
  typed: string,
  units: Display,
): Refusal | undefined {
  const text = withUnit(typed, units.unit('span'));
  const reading = readQuantity(text, 'length');
  if ('problem' in reading)
    return {
      id: selected.id,
      segment,
      typed,
      reason: `Segment ${segment + 1}: ${reading.problem}`,
    };
  const lengths = setLength(beam.segments, selected.lengths, segment, reading.value);
  const index = ownIndex(selected.id);
  if (index === undefined) addDesign('My design', lengths, selected.picks);
  else setDesign(index, lengths, undefined, { segment, text });
  if (Math.abs(lengths[segment] - reading.value) > 1e-9 * beam.length) {
    mention(
      `Segment ${segment + 1} stops at ${units.text(lengths[segment], 'span')}, which is as far as the bounds and the total allow.`,
    );
  }
  return undefined;
}

/** Of more choices than this, one is shown at a time. */
const MOST_LISTED = 8;

function choiceLabel({ segments }: Beam, choice: Choice): string {
  const everywhere = choice.segments.length === segments.length;
  return capital(choice.of) + (everywhere ? '' : ` of ${numberedText('segment', choice.segments)}`);
}

/** Changing an answer's option makes a design of the user's own. */
function Picks({ shown: { beam, selected }, units }: { shown: Shown; units: Display }): VNode {
  const index = ownIndex(selected.id);
  const pick = (picks: number[]): void =>
    index === undefined ? addDesign('My design', selected.lengths, picks) : setPicks(index, picks);
  const [chosen, choose] = useState(0);
  const all = indices(beam.choices.length);
  const listed = all.length > MOST_LISTED ? [Math.min(chosen, all.length - 1)] : all;
  return (
    <div class="choices">
      {listed !== all && (
        <Dropdown
          label="Change"
          value={String(listed[0])}
          options={all.map((c) => [String(c), choiceLabel(beam, beam.choices[c])])}
          onChange={(key) => choose(Number(key))}
        />
      )}
      {listed.map((c) => (
        <Dropdown
          label={listed === all ? choiceLabel(beam, beam.choices[c]) : 'to'}
          value={String(selected.picks[c])}
          options={optionNames(beam, beam.choices[c], units).map((name, k) => [String(k), name])}
          onChange={(key) => pick(selected.picks.with(c, Number(key)))}
        />
      ))}
    </div>
  );
}

export function Inspector({ shown, units }: { shown: Shown; units: Display }): VNode {
  const { beam, selected, live } = shown;
  const [last, setRefusal] = useState<Refusal>();
  const refusal = last?.id === selected.id ? last : undefined;
  const index = ownIndex(selected.id);
  const working = selected.detail.working;
  const made = withChoices(beam, selected.picks);
  const table = workingTable(made, selected.lengths, working, units);
  const lengthField = (segment: number, column: number): VNode | undefined => {
    const kept = refusal?.segment === segment ? refusal.typed : undefined;
    const commit = (typed: string): void => setRefusal(typeLength(shown, segment, typed, units));
    return column === 1 ? (
      <Field
        label={`Length of segment ${segment + 1}`}
        value={kept ?? table.rows[segment][1]}
        invalid={kept !== undefined}
        disabled={!live}
        onCommit={commit}
      />
    ) : undefined;
  };
  return (
    <section class="card inspector" aria-label="Selected design">
      <div class="card-head">
        {index === undefined ? (
          <h3>{entryTitle(selected)}</h3>
        ) : (
          <Field
            label="Name of the design"
            value={selected.name!}
            disabled={!live}
            onCommit={(name) => renameDesign(index, name)}
          />
        )}
        <button
          type="button"
          disabled={!live}
          onClick={() =>
            addDesign(
              index === undefined ? 'My design' : selected.name!,
              selected.lengths,
              selected.picks,
            )
          }
        >
          {index === undefined ? 'Start from this design' : 'Duplicate'}
        </button>
        {index !== undefined && (
          <button type="button" onClick={() => deleteDesign(index)}>
            Delete
          </button>
        )}
      </div>
      {live && beam.choices.length > 0 && <Picks shown={shown} units={units} />}
      <Table
        label="Segments of the selected design"
        table={table}
        cell={fixedLengths(beam) ? undefined : lengthField}
      />
      <p class="problem" role="status">
        {refusal?.reason}
      </p>
      <p class="note">
        Under all loads, unfactored, where it moves most <Help term="governing" />.{' '}
        {reactionsText(made, working, units)}
      </p>
    </section>
  );
}
