import type { VNode } from 'preact';
import type { Check } from '../../api/types.js';
import { STATUS_WORDS, utilisationText } from '../../report/checks.js';
import { shownStatus } from '../../report/words.js';

const WIDTH = 80;
/** Where 100% is. */
const LIMIT = 60;

const SIGNS: Record<Check['status'], string> = {
  passes: '✓',
  notProved: '?',
  mayFail: '✗',
  fails: '✗',
};

/** A check at worst: a bar that is darker up to the likely value, with a tick at the limit; and its figure. */
export function Gauge({ check }: { check: Check }): VNode {
  const { utilisation, likely } = check;
  const status = shownStatus(check);
  const end = (value: number): number => Math.min(WIDTH, LIMIT * value);
  return (
    <span class={`gauge ${status}`}>
      <svg viewBox={`0 0 ${WIDTH} 12`} aria-hidden="true">
        <path d={`M0 6H${LIMIT}`} stroke="var(--rule)" stroke-width="8" />
        <g stroke="currentColor" stroke-width="8">
          <path d={`M0 6H${end(utilisation[1])}`} opacity="0.5" />
          <path d={`M0 6H${end(likely)}`} />
        </g>
        <path d={`M${LIMIT} 0v12`} stroke="var(--ink)" stroke-width="1.5" />
      </svg>
      <b>{utilisationText(utilisation[1])}</b>
      <span role="img" aria-label={STATUS_WORDS[status]} data-sign={SIGNS[status]} />
    </span>
  );
}
