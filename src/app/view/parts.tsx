// Small pieces that many views use.
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { TextTable } from '../../problems/beam/working/steps.js';
import { notify } from '../state/store.js';
import type { Term } from './glossary.js';
import { explain, helpLabel } from './help.js';

export function Help({ term }: { term: Term }): VNode {
  return (
    <button
      type="button"
      class="help"
      aria-label={helpLabel(term)}
      onClick={(event) => explain(term, event.currentTarget)}
    />
  );
}

export function Swatch({ colour }: { colour: string }): VNode {
  return <span class="swatch" style={{ background: colour }} />;
}

interface FieldProps {
  label: string;
  value: string;
  invalid?: boolean;
  disabled?: boolean;
  onCommit(text: string): void;
}

/** A text field that keeps what is being typed until Enter is pressed or it is left. */
export function Field({ label, value, invalid, disabled, onCommit }: FieldProps): VNode {
  const [typed, setTyped] = useState<string>();
  const commit = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    setTyped(undefined);
    if (currentTarget.value !== value) onCommit(currentTarget.value);
  };
  return (
    <input
      type="text"
      aria-label={label}
      aria-invalid={invalid}
      disabled={disabled}
      spellcheck={false}
      data-typing={typed === undefined ? undefined : ''}
      value={typed ?? value}
      onInput={(event) => setTyped(event.currentTarget.value)}
      onBlur={(event) => typed !== undefined && commit(event)}
      onKeyDown={(event) => event.key === 'Enter' && commit(event)}
    />
  );
}

export function Dropdown({
  label,
  value,
  options,
  onChange,
}: {
  label: string;
  value: string;
  options: [string, string][];
  onChange(value: string): void;
}): VNode {
  return (
    <label>
      {label}
      <select value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map(([key, text]) => (
          <option value={key}>{text}</option>
        ))}
      </select>
    </label>
  );
}

export function Scroller({
  label,
  children,
}: {
  label: string;
  children: ComponentChildren;
}): VNode {
  return (
    <div class="scroller" role="region" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

interface TableProps {
  label: string;
  table: TextTable;
  /** Stands in for a cell's text. */
  cell?(row: number, column: number): VNode | undefined;
}

export function Table({ label, table: { head, rows, foot, words }, cell }: TableProps): VNode {
  const kind = (column: number): string | undefined => (column < words ? undefined : 'number');
  return (
    <Scroller label={label}>
      <table>
        <thead>
          <tr>
            {head.map((text, c) => (
              <th class={kind(c)}>{text}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, r) => (
            <tr>
              {row.map((text, c) => (
                <td class={kind(c)} data-label={head[c]}>
                  {cell?.(r, c) ?? text}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        {foot && (
          <tfoot>
            <tr>
              {foot.map((text, c) => (
                <td class={kind(c)}>{text}</td>
              ))}
            </tr>
          </tfoot>
        )}
      </table>
    </Scroller>
  );
}

/** The width of an element, 0 until it is laid out. */
export function useWidth<T extends HTMLElement>(): [{ current: T | null }, number] {
  const ref = useRef<T | null>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = ref.current!;
    const measure = (): void => setWidth(element.clientWidth);
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, width];
}

export function failedToLoad(): void {
  notify(
    'Part of the app could not be loaded. Check the connection, then reload; your work is autosaved.',
  );
}

/** A part of the app that is fetched only once it is wanted. */
export function useModule<T>(load: () => Promise<T>, wanted = true): T | undefined {
  const [module, setModule] = useState<T>();
  useEffect(() => {
    if (wanted) load().then(setModule, failedToLoad);
  }, [wanted]);
  return module;
}

/** For the keyboard, when a control changes what the answer shows and then goes, or is scrolled away. */
export const focusAnswer = (): void => document.getElementById('answer')?.focus();
