import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Beam } from '../../problems/beam/beam.js';
import { answerSentences, type Sentence } from '../../report/answer.js';
import type { Comparison } from '../../studies/compare.js';
import type { Display } from '../../units/display.js';
import { Help } from './parts.js';

interface Props {
  beam: Beam;
  comparison: Comparison;
  units: Display;
}

/** Keeps a length on one line with its unit. */
const unbroken = (text: string): string => text.replace(/(\d) (?=(m|mm|ft|in)\b)/g, '$1\u00a0');

/** The technical term stands back from the plain words. */
function Words({ text }: Pick<Sentence, 'text'>): VNode {
  const parts = unbroken(text).split(/(\([^()]*(?:maximin|model)[^()]*\))/);
  return <>{parts.map((part, i) => (i % 2 ? <span class="term">{part}</span> : part))}</>;
}

export function Answer({ beam, comparison, units }: Props): VNode {
  const [first, ...others] = useMemo(
    () => answerSentences(beam, comparison, units),
    [beam, comparison, units],
  );
  return (
    <div class="answer">
      <div data-model={first.model}>
        <p class="headline" style={{ color: `var(--${first.failing ? 'danger' : first.model})` }}>
          {unbroken(first.lead)}
        </p>{' '}
        <p>
          <Words text={first.text} /> <Help term="maximin" />
        </p>
      </div>
      {others.map(({ model, lead, text }) => (
        <p data-model={model}>
          <b style={{ color: `var(--${model})` }}>{lead}</b> <Words text={text} />
        </p>
      ))}
    </div>
  );
}
