// The other designs: each option where there are choices, the designs that are drawn, and one's own to edit.
import type { VNode } from 'preact';
import { Help } from '../view/parts.js';
import { Comparison } from './Comparison.js';
import { Inspector } from './Inspector.js';
import { Options } from './Options.js';
import type { TabProps } from './props.js';

export function Content(props: TabProps): VNode {
  const { state, shown, units } = props;
  const { models } = state.answer!.comparison;
  const { beam, selected } = shown;
  const choosing = beam.choices.length > 0;
  // The options of one piece include the answers, and it has no lengths to edit.
  if (choosing && beam.segments.length === 1 && beam.designs.length === 0)
    return <Options {...props} />;
  return (
    <>
      {choosing && <Options {...props} />}
      <section class="card" aria-label="Comparison">
        {choosing && <h3>The answers, and your own designs</h3>}
        <Comparison shown={shown} models={models} view={state.view} units={units} />
        <p class="note">
          <b>Can’t be ruled out</b> <Help term="maximal" /> does not mean safe: only that no other
          design is sure to do better on average. Each <b>chance</b> <Help term="chance" /> is a
          bound.
        </p>
      </section>
      {(beam.segments.length > 1 || selected.role === 'own') && (
        <Inspector shown={shown} units={units} />
      )}
    </>
  );
}
