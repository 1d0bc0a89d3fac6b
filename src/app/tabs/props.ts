import { useMemo } from 'preact/hooks';
import { beamKey, type Beam } from '../../problems/beam/beam.js';
import type { Display } from '../../units/display.js';
import type { Shown } from '../state/designs.js';
import type { State } from '../state/store.js';

export interface TabProps {
  state: State;
  shown: Shown;
  units: Display;
}

/** Whether what a tab shows still belongs to the beam before the last edit. */
export function useIsOld(studied: Beam, current: Beam): boolean {
  return useMemo(() => beamKey(studied) !== beamKey(current), [studied, current]);
}

/** What stands in for a result that is not there yet. */
export const waitingText = ({ cancelled }: State): string =>
  cancelled ? 'Cancelled before this was worked out.' : 'Working…';
