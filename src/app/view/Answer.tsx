import type { VNode } from 'preact';
import type { Beam } from '../../problems/beam/beam.js';
import type { Comparison } from '../../studies/compare.js';
import { answerSentences } from '../../report/answer.js';
import type { Display } from '../../units/display.js';

import { Help } from './parts.js';

interface Props {
  beam: Beam;
  comparison: Comparison;

  units: Display;
}

/** Keeps a length on one line with its unit. */
const unbroken = (text: string): string => text.replace(/(\d) (?=(m|mm|ft|in)\b)/g, '$1\u00a0');

export function Answer({ beam, comparison, units }: Props): VNode {
  return (
    <div class="answer">
      {answerSentences(beam, comparison, units).map(({ model, lead, text }, i) => (
        <p data-model={model}>
          <b style={{ color: `var(--${model})` }}>{lead}</b> {unbroken(text)}{' '}
          {i === 0 && <Help term="maximin" />}
        </p>
      ))}
    </div>
  );
}
