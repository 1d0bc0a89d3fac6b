import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { BeamScenario } from '../../scenario/types.js';
import type { State } from '../state/store.js';
import { createPanel, type Panel as Gui } from './gui.js';
import { panelControls } from './layout.js';

let gui: Gui | undefined;

export const revealField = (field: string): void => gui?.reveal(field);

export function Panel({ state: { work, view, faults, warnings } }: { state: State }): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const own = (gui = createPanel(host.current!));
    return () => own.destroy();
  }, []);
  useLayoutEffect(
    () => gui!.show(panelControls(work.scenario as BeamScenario, view), { faults, warnings }),
    [work.scenario, view, faults, warnings],
  );
  return <div ref={host} />;
}
