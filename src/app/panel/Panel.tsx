import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Fault } from '../../scenario/error.js';
import type { AnyBeamScenario } from '../../scenario/format.js';
import type { State } from '../state/store.js';
import { hasDetails } from './deferred.js';
import { createPanel, type Panel as Gui } from './gui.js';
import { panelControls } from './layout.js';
import { inPanelWords } from './wording.js';

let gui: Gui | undefined;

export const revealField = (field: string): void => gui?.reveal(field);

export function Panel({ state: { work, view, faults, warnings } }: { state: State }): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const own = (gui = createPanel(host.current!));
    return () => own.destroy();
  }, []);
  const controls = useMemo(
    () => panelControls(work.scenario as AnyBeamScenario, view),
    [work.scenario, view, hasDetails()],
  );
  const reworded = (list: Fault[]): Fault[] =>
    list.map((fault) => ({ ...fault, message: inPanelWords(fault.message, view.units) }));
  useLayoutEffect(
    () => gui!.show(controls, { faults: reworded(faults), warnings: reworded(warnings) }),
    [controls, faults, warnings],
  );
  return <div ref={host} />;
}
