import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Fault } from '../../scenario/error.js';
import type { BeamScenarioV3 } from '../../scenario/format.js';
import type { State } from '../state/store.js';
import { inOwnWords, trailTo, type Control } from './controls.js';
import { createPanel, type Panel as Gui } from './gui.js';
import { panelControls } from './layout.js';
import { inPanelWords } from './wording.js';

let gui: Gui | undefined;

export const revealField = (field: string): void => gui?.reveal(field);

let built: { inputs: unknown[]; controls: Control[]; labels: Map<string, string> } | undefined;

/** The page is drawn at every step of the solver's progress, so the controls are kept until the input changes. */
function builtFor({ work: { scenario }, view }: State): NonNullable<typeof built> {
  const inputs = [scenario, view];
  if (!built?.inputs.every((input, i) => input === inputs[i]))
    built = {
      inputs,
      controls: panelControls(scenario as BeamScenarioV3, view),
      labels: new Map(),
    };
  return built;
}

/** The way to a field in the panel's words, as "Spans › Length". Empty if the panel does not show it. */
export function labelOf(state: State, field: string): string {
  const { controls, labels } = builtFor(state);
  if (!labels.has(field))
    labels.set(
      field,
      trailTo(controls, field)
        .map(({ label }) => label)
        .join(' › '),
    );
  return labels.get(field)!;
}

/** The faults, as the panel's fields put them. */
export const panelFaults = (state: State): Fault[] =>
  inOwnWords(builtFor(state).controls, state.faults);

export function Panel({ state }: { state: State }): VNode {
  const { view, faults, warnings } = state;
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const own = (gui = createPanel(host.current!));
    return () => own.destroy();
  }, []);
  const { controls } = builtFor(state);
  const reworded = (list: Fault[]): Fault[] =>
    list.map((fault) => ({ ...fault, message: inPanelWords(fault.message, view.units) }));
  useLayoutEffect(
    () =>
      gui!.show(controls, { faults: reworded(panelFaults(state)), warnings: reworded(warnings) }),
    [controls, faults, warnings],
  );
  return <div ref={host} />;
}
