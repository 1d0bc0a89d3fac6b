// The screen for a linear program or a shortest path: its text, its answers and one picture.
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { modelsFor } from '../../api/options.js';
import { assessmentTable, designsTable, maximalText, solutionTable } from '../../report/results.js';
import { MODEL_WORDS, RISK_NOTE } from '../../report/words.js';
import { display } from '../../units/display.js';
import { writeScenario } from '../../scenario/write.js';
import type { Figure } from '../plots/figure.js';
import { PlotCard } from '../plots/PlotCard.js';
import { editSource, endGesture } from '../state/history.js';
import type { State } from '../state/store.js';
import { Main } from '../view/Messages.js';
import { ModelSwitch } from '../view/ModelSwitch.js';
import { Help, Table } from '../view/parts.js';
import { paletteOf } from '../work/theme.js';
import { graphFigure } from './graphFigure.js';
import { gainFigure, regionFigure, solutionsOf } from './programFigures.js';

const MOST_LISTED = 30;

/** Short lists and objects of plain values go on one line. */
const compact = (text: string): string =>
  text.replace(/\{\n[^{}"]*(?:"[^"\n]*"[^{}"]*){1,4}\}/g, (group) => group.replace(/\n\s*/g, ' '));

function Answers({ state }: { state: State }): VNode {
  const { spec, solved, checked, picture } = state.other!;
  const palette = paletteOf(state);
  const units = display('SI');
  function figure(): Figure | undefined {
    if (spec.problem === 'path') return graphFigure(spec, solved!, palette);
    if (spec.problem !== 'linear' || !picture) return undefined;
    return picture.kind === 'curves'
      ? gainFigure(spec, solved!, picture, palette)
      : regionFigure(spec, solved!, picture, palette);
  }
  const bets = assessmentTable(
    spec,
    solutionsOf(solved!).map(([model, { maximin, stiffest }]) => [
      `${MODEL_WORDS[model].title}${maximin ? '' : ' (none is safe; the closest)'}`,
      (maximin ?? stiffest)!,
    ]),
    units,
  );
  const title =
    spec.problem === 'path'
      ? 'Routes'
      : picture?.kind === 'curves'
        ? 'Lower and upper gain'
        : 'Feasible and maximal designs';
  return (
    <div class="results">
      <section class="card" aria-label="Comparison">
        <div class="card-head">
          <h3>
            The best bet under each model <Help term="maximin" />
          </h3>
        </div>
        <Table
          label="The best bet under each model"
          table={{ ...bets, head: bets.head.with(0, 'Model') }}
        />
        <p class="note">{RISK_NOTE}</p>
      </section>
      {spec.problem === 'path' || picture ? (
        <PlotCard
          id="problem"
          title={title}
          height={300}
          palette={palette}
          inputs={[solved]}
          figure={figure}
        />
      ) : (
        <p class="note">Programs of one or two variables also get a picture.</p>
      )}
      {solutionsOf(solved!).map(([model, solution]) => {
        const set = solution.maximal && maximalText(spec, solution.maximal, units);
        const table = solutionTable(spec, solution, units);
        const own = checked?.models[model]?.designs ?? [];
        const judged = own.length > 0 ? designsTable(spec, own, units) : undefined;
        return (
          <section class="card" data-model={model} aria-label={`${MODEL_WORDS[model].title} model`}>
            <div class="card-head">
              <h3 style={{ color: `var(--${model})` }}>
                {MODEL_WORDS[model].title} model <Help term={model} />
              </h3>
              <span class="note">
                {solution.method === 'exact' ? 'exact' : 'best found by search'}
              </span>
            </div>
            {solution.stiffest && <p>No safe design was found, so none is ruled out.</p>}
            <Table label={`Best designs under the ${model} model`} table={table} />
            {judged && (
              <Table
                label={`Your designs under the ${model} model`}
                table={{ ...judged, head: judged.head.with(0, 'Your design') }}
              />
            )}
            {set && (
              <p class="note">
                {set.heading}. {set.items.slice(0, MOST_LISTED).join('; ')}
                {set.items.length > MOST_LISTED &&
                  `; and ${set.items.length - MOST_LISTED} more`}. <Help term="maximal" />
              </p>
            )}
          </section>
        );
      })}
    </div>
  );
}

export function OtherProblem({ state }: { state: State }): VNode {
  const {
    work: { scenario, source },

    other,
    view,
  } = state;
  const text = useMemo(() => source ?? compact(writeScenario(scenario)), [source, scenario]);
  return (
    <div class="workbench other">
      <aside aria-label="Scenario">
        <div class="choices" role="group" aria-label="Models to compare">
          {modelsFor({ problem: scenario.problem! }).map((model) => (
            <ModelSwitch model={model} view={view} />
          ))}
        </div>
        <textarea
          aria-label="The scenario as text"
          aria-invalid={state.faults.length > 0}
          spellcheck={false}
          value={text}
          onInput={(event) => editSource(event.currentTarget.value)}
          onBlur={endGesture}
        />
      </aside>
      <Main state={state}>{other && <Answers state={state} />}</Main>
    </div>
  );
}
