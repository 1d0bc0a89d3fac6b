import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { update } from '../state/store.js';
import { Dropdown } from '../view/parts.js';

/** Closing the element itself gives the focus back to where it was. */
export const closeDialog = (): void => document.querySelector('dialog')?.close();

export function Modal({ title, children }: { title: string; children: ComponentChildren }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current!.showModal(), []);
  return (
    <dialog ref={dialog} aria-label={title} onClose={() => update({ dialog: undefined })}>
      <div class="card-head">
        <h2>{title}</h2>
        <button type="button" onClick={closeDialog}>
          Close
        </button>
      </div>
      {children}
    </dialog>
  );
}

export const NEW_MATERIAL = '';

/** Which material a dialog's result is for. */
export function Target({
  names,
  value,
  onChange,
}: {
  names: string[];
  value: string;
  onChange(name: string): void;
}): VNode {
  const options = names.map((name): [string, string] => [name, name]);
  return (
    <Dropdown
      label="Use for"
      value={value}
      options={[...options, [NEW_MATERIAL, 'a new material']]}
      onChange={onChange}
    />
  );
}
