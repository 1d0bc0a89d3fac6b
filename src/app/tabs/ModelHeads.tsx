import type { VNode } from 'preact';
import type { ModelName } from '../../decision/models/model.js';
import type { Beam } from '../../problems/beam/beam.js';
import { proviso } from '../../report/outside.js';
import { MODEL_WORDS } from '../../report/words.js';
import { Help } from '../view/parts.js';

/** The heading of each model's column of chances and verdicts. */
export function ModelHeads({ beam, models }: { beam: Beam; models: ModelName[] }): VNode {
  return (
    <>
      {models.map((model) => (
        <th style={{ color: `var(--${model})` }}>
          {MODEL_WORDS[model].title} model <Help term={model} />
          <span class="proviso">chance{proviso(beam)}</span>
        </th>
      ))}
    </>
  );
}
