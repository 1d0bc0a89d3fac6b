// The controls that the first view does not show are fetched when a folder asks for them.
import { update } from '../state/store.js';
import { failedToLoad } from '../view/parts.js';
import type { Control } from './controls.js';

type Details = typeof import('./details.js');

let details: Details | undefined;
let asked = false;

export function fetchDetails(): void {
  if (asked) return;
  asked = true;
  import('./details.js').then((module) => {
    details = module;
    update({});
  }, failedToLoad);
}

export const hasDetails = (): boolean => details !== undefined;

/** A folder's contents, which are empty until they have been fetched. */
export function deferred(make: (details: Details) => Control[]): () => Control[] {
  return () => {
    fetchDetails();
    return details ? make(details) : [];
  };
}
