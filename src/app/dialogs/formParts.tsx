// The parts of a dialog's form: a choice among pictures, a list, a tick, and a quantity.

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { display, type UnitSystem } from '../../units/display.js';
import type { Question, Reply } from './newForm.js';

interface PicturesProps<Key extends string> {
  label: string;
  /** Each with its sketch, as a path in a box of 80 by 26. */
  options: Record<Key, [label: string, path: string]>;
  value?: Key;
  autofocus?: boolean;
  onChange(value: Key): void;
}

export function Pictures<Key extends string>({
  label,
  options,
  value,
  autofocus,
  onChange,
}: PicturesProps<Key>): VNode {
  return (
    <div class="shapes" role="radiogroup" aria-label={label}>
      {(Object.keys(options) as Key[]).map((key) => (
        <label>
          <input
            type="radio"
            name={label}
            required
            checked={key === value}
            autofocus={autofocus && key === value}
            onChange={() => onChange(key)}
          />
          <svg viewBox="0 0 80 26" aria-hidden="true">
            <path d={options[key][1]} />
          </svg>
          {options[key][0]}
        </label>
      ))}
    </div>
  );
}

export interface SelectProps {
  label: string;
  value: string;
  /** The words for each value. */
  options: Record<string, string>;
  onChange(value: string): void;
}

export function Select({ label, value, options, onChange }: SelectProps): VNode {
  return (
    <label class="ask list">
      {label}
      <select
        aria-label={label}
        required
        value={value}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {Object.entries(options).map(([key, words]) => (
          <option key={key} value={key}>
            {words}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Tick({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}): VNode {
  return (
    <label class="tick">
      <input type="checkbox" checked={checked} onChange={() => onChange(!checked)} />
      {label}
    </label>
  );
}

interface AskProps {
  question: Question;
  typed: string;
  reply: Reply;
  system: UnitSystem;
  /** Whether the form has been sent, after which a blank that is required is a mistake. */
  asked: boolean;
  onInput(text: string): void;
}

export function Ask({
  question: { key, label, note, measure, start, required },
  typed,
  reply,
  system,
  asked,
  onInput,
}: AskProps): VNode {
  const [focused, setFocused] = useState(false);
  const [submitted, setSubmitted] = useState(false);
  const units = display(system);
  const bare = /^[\d.±+/ -]*$/.test(typed);
  // Half-typed text is not yet a mistake.
  const problem =
    (focused || (required && !typed && !asked)) && !submitted ? undefined : reply.problem;
  const read = reply.value !== undefined && units.text(reply.value, measure, 5);
  const id = `remark-${key.replaceAll(' ', '-')}`;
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
            placeholder={start === '' && !required ? 'none' : undefined}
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
        {problem ?? (bare || !read || read === typed ? note : `Read as ${read}`)}
      </p>
    </div>
  );
}
