import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Beam } from '../../problems/beam/beam.js';
import { isSoleDesign } from '../../problems/beam/search/space.js';
import { answerSentences, type Sentence } from '../../report/answer.js';
import { unbroken } from '../../report/words.js';
import type { Comparison } from '../../studies/compare.js';
import type { Display } from '../../units/display.js';
import { setView } from '../state/store.js';
import { focusAnswer, Help } from './parts.js';

interface Props {
  beam: Beam;
  comparison: Comparison;
  /** The id of the design whose picture and checks are below. */
  selected: string;
  units: Display;
}

/** The technical term stands back from the plain words. */
function Words({ text }: Pick<Sentence, 'text'>): VNode {
  const parts = unbroken(text).split(/(\([^()]*(?:maximin|model)[^()]*\))/);
  return <>{parts.map((part, i) => (i % 2 ? <span class="term">{part}</span> : part))}</>;
}

/** A card with more characters than this takes most of the spare width. */
const LONG_TEXT = 170;

interface CardProps {
  sentence: Sentence;
  recommended: boolean;
  /** Absent where there is no other design to select. */
  selected?: string;
}

function Card({ sentence, recommended, selected }: CardProps): VNode {
  const { model, title, entry, lead, text, failing } = sentence;
  const colour = `var(--${model === 'conventional' ? 'muted' : model})`;
  const pressed = entry !== undefined && entry === selected;
  return (
    <div
      data-model={model}
      class={[recommended && 'recommended', pressed && 'selected'].filter(Boolean).join(' ')}
      style={{ borderColor: colour, flexGrow: text.length > LONG_TEXT ? 5 : undefined }}
    >
      <h3 style={{ color: colour }}>
        {title} <Help term={model === 'conventional' ? 'usual' : recommended ? 'maximin' : model} />
        {entry && selected && !pressed && (
          <button
            type="button"
            class="link"
            aria-label={`Show the checks: ${title}`}
            onClick={() => {
              setView({ selected: entry });
              focusAnswer();
            }}
          >
            show
          </button>
        )}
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
export function Answer({ beam, comparison, selected, units }: Props): VNode {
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
        <Card
          sentence={sentence}
          recommended={sentence === first}
          selected={isSoleDesign(beam) ? undefined : selected}
        />
      ))}
    </div>
  );
}
