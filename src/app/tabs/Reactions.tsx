// What each support must carry, case by case and factored.

import type { VNode } from 'preact';
import {
  holdDownText,
  reactionsByCase,
  reactionsNote,
  upliftText,
} from '../../report/reactions.js';
import { Table } from '../view/parts.js';
import type { TabProps } from './props.js';

export function Content({ shown: { beam, selected }, units }: TabProps): VNode {
  const { reactions } = selected.detail;

  return (
    <section class="card reactions" aria-label="Reactions">
      {beam.kind === 'beam' && !upliftText(beam, reactions, units) && (
        <p class="reading">
          No support lifts under {beam.rules ? 'any combination' : 'these loads'}.
        </p>
      )}
      <Table label="The reactions, by load case" table={reactionsByCase(beam, reactions, units)} />
      <p class="note">
        {reactionsNote(beam, reactions)} {holdDownText(beam, reactions, units)}
      </p>
    </section>
  );
}
