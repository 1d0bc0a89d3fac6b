import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Beam } from '../../problems/beam/beam.js';
import { answerSentences, type Sentence } from '../../report/answer.js';
import { unbroken } from '../../report/words.js';
import type { Comparison } from '../../studies/compare.js';
import type { Display } from '../../units/display.js';
import { Help } from './parts.js';

interface Props {
  beam: Beam;
  comparison: Comparison;
  units: Display;
}

/** The technical term stands back from the plain words. */
function Words({ text }: Pick<Sentence, 'text'>): VNode {
  const parts = unbroken(text).split(/(\([^()]*(?:maximin|model)[^()]*\))/);
  return <>{parts.map((part, i) => (i % 2 ? <span class="term">{part}</span> : part))}</>;
}

function Card({ sentence, recommended }: { sentence: Sentence; recommended?: boolean }): VNode {
  const { model, title, lead, text, failing } = sentence;
  const colour = `var(--${model === 'conventional' ? 'muted' : model})`;
  return (
    <div
      data-model={model}
      class={recommended ? 'recommended' : undefined}
      style={{ borderColor: colour }}
    >
      <h3 style={{ color: colour }}>
        {title} <Help term={model === 'conventional' ? 'usual' : recommended ? 'maximin' : model} />
      </h3>{' '}
      <p
        class={recommended ? 'headline' : 'alternative'}
        style={failing ? { color: 'var(--danger)' } : undefined}
      >
        {unbroken(lead)}
      </p>{' '}
      <p>
        <Words text={text} />
      </p>
    </div>
  );
}

/** From the boldest to the safest, and then the models that the user has added. */
export function Answer({ beam, comparison, units }: Props): VNode {
  const [first, ...others] = useMemo(
    () => answerSentences(beam, comparison, units),
    [beam, comparison, units],
  );
  const bolder = (['conventional', 'possibility'] as const).flatMap(
    (model) => others.find((one) => one.model === model) ?? [],
  );
  return (
    <div class="answer">
      {[...bolder, first, ...others.filter((one) => !bolder.includes(one))].map((sentence) => (
        <Card sentence={sentence} recommended={sentence === first} />
      ))}
    </div>
  );
}
