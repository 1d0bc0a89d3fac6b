import type { VNode } from 'preact';
import type { ModelName } from '../../decision/models/model.js';
import { MODEL_WORDS } from '../../report/words.js';
import type { View } from '../state/store.js';
import { switchModel } from '../state/view.js';

/** The checkbox that adds a model to the comparison. */
export function ModelSwitch({ model, view }: { model: ModelName; view: View }): VNode {
  return (
    <label style={{ color: `var(--${model})` }}>
      <input
        type="checkbox"
        checked={view.models.includes(model)}
        onChange={(event) => switchModel(model, event.currentTarget.checked)}
      />
      {MODEL_WORDS[model].title}
    </label>
  );
}
