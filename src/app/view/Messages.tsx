import type { ComponentChildren, VNode } from 'preact';
import { describeFault, type Fault } from '../../scenario/error.js';
import { update, type Notice, type State } from '../state/store.js';

const MOST_SHOWN = 8;

/** Where a field is on the screen, in the screen's words. */
export type Locate = (field: string) => { label: string; reveal(): void } | undefined;

function FaultList({ faults, locate }: { faults: Fault[]; locate?: Locate }): VNode {
  return (
    <ul>
      {faults.slice(0, MOST_SHOWN).map((fault) => {
        const place = locate?.(fault.field);
        return place ? (
          <li>
            <button type="button" class="link" title={fault.field} onClick={place.reveal}>
              {place.label}
            </button>
            : {fault.message}
          </li>
        ) : (
          <li>{describeFault(fault)}</li>
        );
      })}
      {faults.length > MOST_SHOWN && (
        <li>
          <details>
            <summary>{faults.length - MOST_SHOWN} more</summary>
            {faults.slice(MOST_SHOWN).map((fault) => (
              <p>{describeFault(fault)}</p>
            ))}
          </details>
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
  state: { faults, warnings, answer, other },
  locate,
}: {
  state: State;
  locate?: Locate;
}): VNode {
  return (
    <div role="alert" class="faults">
      {faults.length > 0 && (
        <div class="message error">
          <b>
            {answer || other
              ? 'The answer shown is out of date until this is mended.'
              : 'There is no answer until this is mended.'}
          </b>
          <FaultList faults={faults} locate={locate} />
        </div>
      )}
      {warnings.length > 0 && (
        <div class="message doubt">
          <b>Check these inputs before you rely on the answer.</b>
          <FaultList faults={warnings} locate={locate} />
        </div>
      )}
    </div>
  );
}

function Progress({ status, fraction }: { status: State['status']; fraction?: number }): VNode {
  return (
    <span class="progress">
      {status === 'stale' && 'Out of date'}
      {status === 'working' && (
        <>
          Working…{' '}
          <progress
            aria-label="Progress"
            value={fraction !== undefined && fraction < 1 ? fraction : undefined}
          />
        </>
      )}
    </span>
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
    answer,
    other,
  } = state;
  return (
    <main id="answer" data-status={status} tabIndex={-1}>
      <div class="about">
        <h2>{scenario.name}</h2> <p>{scenario.description}</p>
        <Progress status={status} fraction={(answer ?? other)?.progress} />
      </div>
      <Faults state={state} locate={locate} />
      {children}
    </main>
  );
}
