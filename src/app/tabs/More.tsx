// The other models, and the studies of the designs that cannot be ruled out.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { MODEL_NAMES, type ModelName } from '../../decision/models/model.js';
import { fixedLengths } from '../../problems/beam/search/space.js';
import { MODEL_WORDS } from '../../report/words.js';
import { chancesFigure } from '../plots/chances.js';
import type { Plotted } from '../plots/figure.js';
import { mapAxes, mapFigure } from '../plots/map.js';
import { MODULI_VIEWS, moduliFigure, type ModuliView } from '../plots/moduli.js';
import { PlotCard } from '../plots/PlotCard.js';
import { rangesFigure } from '../plots/ranges.js';
import { modelOfData } from '../state/view.js';
import { ModelSwitch } from '../view/ModelSwitch.js';
import { Dropdown, Help } from '../view/parts.js';
import { paletteOf } from '../work/theme.js';
import { Comparison } from './Comparison.js';
import { useIsOld, waitingText, type TabProps } from './props.js';

function Models({ state, shown, units }: TabProps): VNode {
  const { view, work, answer } = state;
  const suited = modelOfData(work.scenario);
  const { models } = answer!.comparison;
  return (
    <section class="card" aria-label="Models">
      <div class="choices" role="group" aria-label="Models to compare">
        <h3>Models</h3>
        {MODEL_NAMES.map((model) => (
          <span class="model">
            <ModelSwitch model={model} view={view} />
            <Help term={model} />
          </span>
        ))}
      </div>
      <p class="note">
        Each model that you tick adds its answer above.{' '}
        {suited &&
          !view.models.includes(suited) &&
          `The ${MODEL_WORDS[suited].title.toLowerCase()} model is the one that uses all that this scenario gives.`}
      </p>
      {models.length > 2 && <Comparison shown={shown} models={models} view={view} units={units} />}
    </section>
  );
}

function moduliViewFor(models: ModelName[]): ModuliView {
  if (models.includes('pbox')) return 'pbox';
  return models.includes('possibility') ? 'possibility' : 'density';
}

export function Content(props: TabProps): VNode {
  const { state, shown, units } = props;
  const { details, view } = state;
  const studies = state.studies?.maximal && state.studies;
  const maximal = studies?.maximal;
  const beam = studies?.beam ?? shown.beam;
  const old = useIsOld(beam, shown.beam);
  const [moduliChoice, setModuliChoice] = useState<ModuliView>();
  const [upChoice, setUpChoice] = useState('worst');
  const moduliView = moduliChoice ?? moduliViewFor(view.models);
  const options = mapAxes(beam, units);
  const up = options.some(([key]) => key === upChoice) ? upChoice : 'worst';

  const palette = paletteOf(state);
  const subject: Plotted = { ...shown, units, palette };
  const studied = { beam, units, palette, selected: old ? undefined : shown.selected };
  const common = { palette, waiting: waitingText(state) };
  const choosing = shown.beam.choices.length > 0;
  const free = !fixedLengths(shown.beam);
  return (
    <>
      <Models {...props} />
      <div class="plots">
        {free && !choosing && (
          <PlotCard
            id="map"
            title="The designs that no other beats"
            help="map"
            {...common}
            old={old}
            inputs={[shown, units, maximal, up]}
            figure={() => maximal?.map && mapFigure(studied, maximal, up)}
          >
            <Dropdown label="Up the side" value={up} options={options} onChange={setUpChoice} />
          </PlotCard>
        )}
        {free && (
          <PlotCard
            id="ranges"
            title="How long can each segment be?"
            help="maximal"
            height={262}
            {...common}
            old={old}
            inputs={[shown, units, maximal]}
            figure={() => maximal?.sets && rangesFigure(studied, maximal)}
          />
        )}
        <PlotCard
          id="chances"
          title="How near the limit it may come"
          help="chance"
          height={262}
          {...common}
          old={details?.old}
          inputs={[details, units]}
          figure={() =>
            details?.chances &&
            chancesFigure({ beam: details.job.beam, units, palette }, details.chances)
          }
        />
        <PlotCard
          id="moduli"
          title="What is known of the moduli"
          help="cut"
          {...common}
          inputs={[shown, units, moduliView]}
          figure={() => moduliFigure(subject, moduliView)}
        >
          <Dropdown
            label="Show"
            value={moduliView}
            options={Object.entries(MODULI_VIEWS)}
            onChange={(next) => setModuliChoice(next as ModuliView)}
          />
        </PlotCard>
      </div>
    </>
  );
}
