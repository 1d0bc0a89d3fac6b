// Starts a beam from a shape, a set of checks, its spans and its loads.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CHECK_SET_CAUTION } from '../../report/words.js';
import { DEFAULT_FAILURE_FACTOR } from '../../scenario/beam/objective.js';
import { type CheckSet } from '../../scenario/checkSets.js';
import { display, type UnitSystem } from '../../units/display.js';
import { newSlot, openWork } from '../state/history.js';
import { flush } from '../work/autosave.js';
import { closeDialog, Modal } from './Modal.js';
import './new.css';
import { newBeam, type Shape } from './newBeam.js';
import {
  loadQuestions,
  materialsFor,
  readReply,
  setsFor,
  sizesFor,
  spanQuestions,
  type Question,
  type Reply,
} from './newForm.js';

const pin = (x: number): string => `M${x} 14l-5 9h10z`;
/** Each with its sketch, as a path. */
const SHAPES: Record<Shape, [label: string, path: string]> = {
  simple: ['Simple span', `M8 13h64${pin(8)}${pin(72)}`],
  continuous: ['Continuous', `M8 13h64${pin(8)}${pin(40)}${pin(72)}`],
  cantilever: ['Cantilever', 'M14 13h54M14 2v22M14 4l-5 5M14 11l-5 5M14 18l-5 5'],
  tie: ['Tie or hanging rod', 'M14 13h56m-6-4 6 4-6 4M14 2v22M14 4l-5 5M14 11l-5 5M14 18l-5 5'],
};
const MOST_SPANS = 12;

function Shapes({ value, onChange }: { value: Shape; onChange(shape: Shape): void }): VNode {
  return (
    <div class="shapes" role="radiogroup" aria-label="Shape">
      {Object.entries(SHAPES).map(([shape, [label, path]]) => (
        <label>
          <input
            type="radio"
            name="shape"
            checked={shape === value}
            autofocus={shape === value}
            onChange={() => onChange(shape as Shape)}
          />
          <svg viewBox="0 0 80 26" aria-hidden="true">
            <path d={path} />
          </svg>
          {label}
        </label>
      ))}
    </div>
  );
}

interface SelectProps {
  label: string;
  value: string;
  options: string[];
  onChange(value: string): void;
}

function Select({ label, value, options, onChange }: SelectProps): VNode {
  return (
    <label class="ask wide">
      {label}
      <select
        aria-label={label}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </label>
  );
}

interface AskProps {
  question: Question;
  typed: string;
  reply: Reply;
  set: CheckSet;
  onInput(text: string): void;
}

function Ask({
  question: { key, label, note, measure, start },
  typed,
  reply,
  set,
  onInput,
}: AskProps): VNode {
  const [focused, setFocused] = useState(false);
  const [submitted, setSubmitted] = useState(false);
  const units = display(set.units);
  const bare = /^[\d.]*$/.test(typed.trim());
  // Half-typed text is not yet a mistake.
  const problem = focused && !submitted ? undefined : reply.problem;
  const id = `remark-${key.replace(' ', '-')}`;
  return (
    <div class="ask">
      <label>
        {label}
        <span>
          <input
            type="text"
            aria-label={label}
            aria-describedby={id}
            aria-invalid={problem !== undefined}
            data-refused={reply.problem && ''}
            placeholder={start === '' ? 'none' : undefined}
            spellcheck={false}
            value={typed}
            onFocus={(event) => (event.currentTarget.select(), setFocused(true))}
            onBlur={() => setFocused(false)}
            onKeyDown={(event) => setSubmitted(event.key === 'Enter')}
            onInput={(event) => onInput(event.currentTarget.value)}
          />
          {bare && <i>{units.unit(measure)}</i>}
        </span>
      </label>
      <p id={id} class={problem ? 'problem' : 'note'}>
        {problem ??
          (bare || reply.value === undefined
            ? note
            : `Read as ${units.text(reply.value, measure, 5)}`)}
      </p>
    </div>
  );
}

const USUAL_LOADS = 'On a floor: pressure × spacing';

export function New({ units }: { units: UnitSystem }): VNode {
  const [shape, setShape] = useState<Shape>('simple');
  const [count, setCount] = useState(2);
  const [hanging, setHanging] = useState(true);
  const [typed, setTyped] = useState<Record<string, string>>({});
  const type =
    (key: string) =>
    (text: string): void =>
      setTyped((now) => ({ ...now, [key]: text }));
  /** What was picked, if it is still on offer. */
  const picked = (key: string, options: string[], usual = options[0]): SelectProps => ({
    label: key,
    options,
    value: options.includes(typed[key]) ? typed[key] : usual,
    onChange: type(key),
  });

  const sets = setsFor(shape);
  const checks = picked(
    'Checks',
    sets.map(({ name }) => name),
    sets.find((one) => one.units === units)!.name,
  );
  const set = sets.find(({ name }) => name === checks.value)!;
  const [materials, sizes] = [materialsFor(set), sizesFor(shape, set)];
  const material = picked('Material', [...materials.keys()], set.material);
  const size = picked('Sizes to choose from', [...sizes.keys()]);
  const form = picked('Loads are given', [USUAL_LOADS, 'Per length of beam']);
  const spans = spanQuestions(shape, set, count);
  const loads = loadQuestions(shape, set, form.value === USUAL_LOADS);
  // A span that has not been typed follows the first.
  const textOf = ({ key, start }: Question): string =>
    typed[key] ?? (key.startsWith('span') ? typed['span 0'] : undefined) ?? start;
  const replyTo = (question: Question): Reply => readReply(question, textOf(question), set);
  const ask = (question: Question): VNode => (
    <Ask
      key={question.key}
      question={question}
      typed={textOf(question)}
      reply={replyTo(question)}
      set={set}
      onInput={type(question.key)}
    />
  );

  function create(event: SubmitEvent): void {
    event.preventDefault();
    const refused = (event.currentTarget as Element).querySelector<HTMLElement>('[data-refused]');
    if (refused) return refused.scrollIntoView({ block: 'center' });
    const reply = (key: string): string | undefined => {
      const question = loads.find((one) => one.key.startsWith(key));
      return question && replyTo(question).text;
    };
    const scenario = newBeam({
      shape,
      set,
      spans: spans.map((span) => replyTo(span).text!),
      dead: reply('dead')!,
      live: reply('live')!,
      spacing: reply('spacing'),
      point: reply('point'),
      elongation: reply('elongation'),
      hanging,
      materials: materials.get(material.value)!,
      section: sizes.get(size.value)!,
    });
    flush();
    openWork({ scenario, slot: newSlot() });
    closeDialog();
  }

  const tie = shape === 'tie';
  return (
    <Modal title="New beam">
      <form class="stack new" onSubmit={create}>
        <Shapes value={shape} onChange={setShape} />
        <div class="asks">
          <Select {...checks} />
          {!tie && <Select {...form} />}
        </div>
        <div class="asks">
          {spans.map(ask)}
          {shape === 'continuous' && (
            <div class="choices">
              <button
                type="button"
                disabled={count >= MOST_SPANS}
                onClick={() => setCount(count + 1)}
              >
                Add a span
              </button>
              {count > 2 && (
                <button type="button" onClick={() => setCount(count - 1)}>
                  Remove the last
                </button>
              )}
            </div>
          )}
          {tie && (
            <div class="choices">
              <label>
                <input type="checkbox" checked={hanging} onChange={() => setHanging(!hanging)} />
                It hangs, and carries its own weight
              </label>
            </div>
          )}
        </div>
        <div class="asks">{loads.map(ask)}</div>
        <div class="asks">
          <Select {...material} />
          <Select {...size} />
        </div>
        <div class="choices">
          <button type="submit" class="primary">
            Size it
          </button>
        </div>
        <ul class="note">
          <li>
            Give the loads unfactored.{' '}
            {tie
              ? 'The stress is that on the whole bar, not at a thread.'
              : 'The beam’s own weight is added.'}{' '}
            The live load may be anything from none to all{spans.length > 1 && ', span by span'},
            and is likely to be a fifth to a half.
          </li>
          <li>
            The modulus has the grade’s range. The price is a placeholder, and a failure costs{' '}
            {DEFAULT_FAILURE_FACTOR} times the dearest size. All of this can be changed afterwards.
          </li>
          <li>
            {!tie && set.notes} {CHECK_SET_CAUTION}
          </li>
        </ul>
      </form>
    </Modal>
  );
}
