// The selected design: its lengths to edit, its working, and its cut list.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Beam } from '../../problems/beam/beam.js';
import type { CutList } from '../../studies/cuts.js';
import {
  cutTable,
  cutVerdict,
  DEFAULT_STEP,
  reactionsText,
  workingTable,
} from '../../report/tables.js';
import { entryName } from '../../report/words.js';
import type { Display } from '../../units/display.js';
import { readQuantity } from '../../units/quantity.js';
import { readStep } from '../../scenario/step.js';
import { unitShown, withUnit } from '../panel/typed.js';
import { addDesign, deleteDesign, renameDesign, setDesign, type Shown } from '../state/designs.js';
import { setLength } from '../state/lengths.js';
import { mention, setView, type View } from '../state/store.js';
import { ownIndex } from '../state/view.js';
import { Field, Help, Table } from './parts.js';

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
  if (index === undefined) addDesign('My design', lengths);
  else setDesign(index, lengths, undefined, { segment, text });
  if (Math.abs(lengths[segment] - reading.value) > 1e-9 * beam.length) {
    mention(
      `Segment ${segment + 1} stops at ${units.text(lengths[segment], 'span')}, which is as far as the bounds and the total allow.`,
    );
  }
  return undefined;
}

export function Inspector({ shown, units }: { shown: Shown; units: Display }): VNode {
  const { beam, selected, live } = shown;
  const [last, setRefusal] = useState<Refusal>();
  const refusal = last?.id === selected.id ? last : undefined;
  const index = ownIndex(selected.id);
  const working = selected.detail.working;
  const table = workingTable(beam, selected.lengths, working, units);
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
          <h3>{entryName(selected)}</h3>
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
            addDesign(index === undefined ? 'My design' : selected.name!, selected.lengths)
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
      <Table label="Segments of the selected design" table={table} cell={lengthField} />
      <p class="problem" role="status">
        {refusal?.reason}
      </p>
      <p class="note">
        All at the governing moduli <Help term="governing" />. {reactionsText(beam, working, units)}
      </p>
    </section>
  );
}

export function Cuts({
  beam,
  cuts,
  view,
  units,
}: {
  beam: Beam;
  cuts?: CutList;
  view: View;
  units: Display;
}): VNode {
  const step = view.step ?? DEFAULT_STEP[view.units];
  const reading = readStep(step, beam.length);
  const verdict = cuts && cutVerdict(beam, cuts, units);
  const commit = (text: string): void =>
    setView({
      step: text.trim() ? withUnit(text, unitShown(step, 'small', view.units)) : undefined,
    });
  return (
    <section class="card cuts" aria-label="Cut list">
      <div class="card-head">
        <h3>
          Cut list <Help term="cutList" />
        </h3>
        <label>
          Step{' '}
          <Field
            label="Step of the cut list"
            value={step}
            invalid={'problem' in reading}
            onCommit={commit}
          />
        </label>
      </div>
      {cuts && <Table label="Lengths to cut" table={cutTable(beam, cuts, units)} />}
      <p class="problem" role="status">
        {'problem' in reading ? reading.problem : verdict?.warning}
      </p>
      <p class="note">{verdict?.text}</p>
    </section>
  );
}
