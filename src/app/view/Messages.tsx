import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { cureFailureCost } from '../../scenario/cure.js';
import { describeFault, type Fault } from '../../scenario/error.js';
import { inPanelWords } from '../panel/wording.js';
import { editBeam } from '../state/edit.js';
import { update, type Notice, type State } from '../state/store.js';
import { Progress } from './Progress.js';

const MOST_SHOWN = 8;

/** Where a field is on the screen, in the screen's words. */
export type Locate = (field: string) => { label: string; reveal(): void } | undefined;

function FaultList({ faults, locate }: { faults: Fault[]; locate?: Locate }): VNode {
  const [all, setAll] = useState(false);
  const shown = all ? faults : faults.slice(0, MOST_SHOWN);
  return (
    <ul>
      {shown.map((fault) => {
        const place = locate?.(fault.field);
        return place ? (
          <li>
            <button type="button" class="link" onClick={place.reveal}>
              {place.label}
            </button>
            : {fault.message}
          </li>
        ) : (
          <li>{describeFault(fault)}</li>
        );
      })}
      {shown.length < faults.length && (
        <li>
          <button type="button" class="link" onClick={() => setAll(true)}>
            {faults.length - shown.length} more
          </button>
        </li>
      )}
    </ul>
  );
}

export function NoticeBox({ notice }: { notice?: Notice }): VNode {
  return (
    <div role="status" class="notices">
      {notice && (
        <div class="message notice">
          <div>
            {notice.text}
            {notice.faults && <FaultList faults={notice.faults} />}
          </div>
          {notice.action && (
            <button type="button" onClick={notice.action.run}>
              {notice.action.label}
            </button>
          )}
          <button type="button" onClick={() => update({ notice: undefined })}>
            Dismiss
          </button>
        </div>
      )}
    </div>
  );
}

/** What is wrong with the scenario as it stands. */
function Faults({
  state: {
    work: { scenario },
    view,
    faults,
    warnings,
    answer,
    other,
  },
  locate,
}: {
  state: State;
  locate?: Locate;
}): VNode {
  const beam = 'segments' in scenario ? scenario : undefined;
  const listOf = (list: Fault[]): VNode => {
    const reworded = list.map((fault) => ({
      ...fault,
      message: inPanelWords(fault.message, view.units),
    }));
    const cure = beam && cureFailureCost(beam, list);
    return (
      <>
        <FaultList faults={beam ? reworded : list} locate={locate} />
        {beam &&
          !beam.rules &&
          list.some(({ message }) => message.includes('Switch to "rules"')) && (
            <button
              type="button"
              class="cure"
              onClick={() => update({ dialog: { kind: 'rules' } })}
            >
              Switch to rules…
            </button>
          )}
        {cure && (
          <button
            type="button"
            class="cure"
            onClick={() => editBeam((copy) => void (copy.objective = cure.scenario.objective))}
          >
            {cure.label}
          </button>
        )}
      </>
    );
  };
  return (
    <div role="alert" class="faults">
      {faults.length > 0 && (
        <div class="message error">
          <b>
            {answer || other
              ? 'The answer shown is out of date until this is mended.'
              : 'There is no answer until this is mended.'}
          </b>
          {listOf(faults)}
        </div>
      )}
      {warnings.length > 0 && (
        <div class="message doubt">
          <b>Check these inputs before you rely on the answer.</b>
          {listOf(warnings)}
        </div>
      )}
    </div>
  );
}

interface MainProps {
  state: State;
  locate?: Locate;
  children: ComponentChildren;
}

/** The answers, under the scenario's words and faults, and marked with whether they are current. */
export function Main({ state, locate, children }: MainProps): VNode {
  const {
    work: { scenario },
    status,
  } = state;
  return (
    <main id="answer" data-status={status} tabIndex={-1}>
      <div class="about">
        <h2>{scenario.name}</h2> <p>{scenario.description}</p>
        <Progress state={state} />
      </div>
      <Faults state={state} locate={locate} />
      {children}
    </main>
  );
}
