import { useRef } from 'preact/hooks';
import type { Working } from '../../problems/beam/working/working.js';
import type { Shown } from '../state/designs.js';
import { state } from '../state/store.js';

/**
 * The selected check, and its worst case for the selected design. During an edit the last one stays until
 * the next comes, so that the picture does not flicker, but only on the same design of a like member.
 */
export function useWorstCase({ beam, selected }: Shown): { check: number; working?: Working } {
  const { view, answer } = state();
  const { length, segments, supports, loadCases, limits } = beam;
  const member = [selected.id, beam.name, length, segments.length, loadCases.length];
  const key = [...member, supports.map(({ at }) => at), limits.map(({ type }) => type)].join(' ');
  const last = useRef<{ key: string; checks: Working[] } | undefined>(undefined);
  if (answer?.checks && answer.selected === selected.id)
    last.current = { key, checks: answer.checks };
  const check = view.check ?? -1;
  return { check, working: last.current?.key === key ? last.current.checks[check] : undefined };
}
