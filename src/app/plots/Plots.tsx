// Every plot of a beam. This file and the plotting library load after the first picture.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { beamKey, type Beam } from '../../problems/beam/beam.js';
import { MAP_SIZE } from '../../studies/map.js';
import { bestBy } from '../../numeric/vector.js';
import { capital, gainWords, displacementName } from '../../report/words.js';
import type { TestValue } from '../../studies/testValues.js';
import type { Display } from '../../units/display.js';
import type { Shown } from '../state/designs.js';
import type { State } from '../state/store.js';
import { Choice, Help, Table } from '../view/parts.js';
import { paletteOf } from '../work/theme.js';
import type { Subject } from './figure.js';
import { defaultAxes, mapAxes, mapFigure, rangesFigure } from './maximalSet.js';
import { MODULI_VIEWS, moduliFigure, type ModuliView } from './moduli.js';
import { PlotCard } from './PlotCard.js';
import { chancesFigure, DIAGRAMS, diagramFigure } from './responses.js';
import { assuranceFigure, penaltyFigure } from './tradeoffs.js';

function WhatToTest({
  beam,
  tests,
  units,
  old,
}: {
  beam: Beam;
  tests?: TestValue[];
  units: Display;
  old: boolean;
}): VNode {
  const { amount } = gainWords(beam, units);
  const words = (saving: TestValue['saving']['interval']): string =>
    saving === 'safe'
      ? 'a safe design'
      : saving === 'unsafe'
        ? 'still none safe'
        : saving === 0
          ? 'nothing'
          : amount(saving);
  const worth = ({ saving }: TestValue): number =>
    Object.values(saving).reduce<number>(
      (total, one) => total + (one === 'safe' ? 1e30 : Number(one) || 0),
      0,
    );
  const best = tests?.length ? bestBy(tests, worth) : undefined;
  const nameOf = (test: TestValue): string =>
    test.of === 'load'
      ? `the ${beam.loadCases[test.loadCase].name} load`
      : beam.materials[test.material].name +
        { modulus: '', strength: ' for strength', shearStrength: ' in shear' }[test.of];
  const rows = (tests ?? []).map((test) => [
    nameOf(test),
    words(test.saving.interval),
    words(test.saving.possibility),
  ]);
  const advice = !tests
    ? 'Working…'
    : !best
      ? 'Every modulus is already exact.'
      : worth(best) > 0
        ? `Test ${nameOf(best)} first.`
        : 'No single test would change the answer.';
  return (
    <section class={old ? 'card old' : 'card'} aria-label="What to test next">
      <div class="card-head">
        <h3>
          What to test next <Help term="testing" />
        </h3>
      </div>
      <p>{advice}</p>
      {best && (
        <Table
          label="The worth of each test"
          table={{ head: ['Material', 'Interval', 'Possibilistic'], rows, words: 1 }}
        />
      )}
      {best && (
        <p class="note">
          What the safest bet would {beam.objective.type === 'cost' ? 'save' : 'gain'} if that
          modulus were known to be its likely value.
        </p>
      )}
    </section>
  );
}

export function Plots({
  state,
  shown,
  units,
}: {
  state: State;
  shown: Shown;
  units: Display;
}): VNode {
  const { studies, answer, view } = state;
  const { beam } = shown;
  const palette = paletteOf(state);
  const [moduliChoice, setModuliChoice] = useState<ModuliView>();
  const [axesChoice, setAxesChoice] = useState<[string, string]>();
  const subject: Subject = { ...shown, units, palette };
  const common = { palette, inputs: [shown, units] };

  // The studies may still be those of the beam before the last edit.
  const studied = studies?.beam ?? beam;
  const old = useMemo(() => beamKey(studied) !== beamKey(beam), [studied, beam]);
  const past: Subject = { ...subject, beam: studied };
  const later = { palette, old, inputs: [shown, units, studies] };
  const options = mapAxes(studied, units);
  const axes = axesChoice?.every((key) => options.some(([known]) => known === key))
    ? axesChoice
    : defaultAxes(studied);
  const moduliView =
    moduliChoice ??
    (view.models.includes('pbox')
      ? 'pbox'
      : view.models.includes('possibility')
        ? 'possibility'
        : 'density');

  return (
    <div class="plots" data-studies={studies?.done && !old ? 'done' : 'working'}>
      {beam.kind === 'beam' &&
        Object.entries(DIAGRAMS).map(([result, { title }]) => (
          <PlotCard
            key={title}
            id={title.toLowerCase()}
            title={title}
            height={180}
            {...common}
            figure={() => diagramFigure(subject, result as keyof typeof DIAGRAMS)}
          />
        ))}
      <PlotCard
        id="moduli"
        title="Moduli"
        help="cut"
        palette={palette}
        inputs={[shown, units, moduliView]}
        figure={() => moduliFigure(subject, moduliView)}
      >
        <Choice
          label="Show"
          value={moduliView}
          options={Object.entries(MODULI_VIEWS)}
          onChange={(next) => setModuliChoice(next as ModuliView)}
        />
      </PlotCard>
      <PlotCard
        id="map"
        title="Map of maximal designs"
        help="map"
        {...later}
        inputs={[...later.inputs, ...axes]}
        figure={() => studies?.map && mapFigure(past, studies.map, axes, MAP_SIZE)}
      >
        {['Across', 'Up'].map((label, i) => (
          <Choice
            label={label}
            value={axes[i]}
            options={options}
            onChange={(key) => setAxesChoice(axes.with(i, key) as [string, string])}
          />
        ))}
      </PlotCard>
      <PlotCard
        id="ranges"
        title="Lengths of maximal designs"
        help="maximal"
        height={262}
        {...later}
        figure={() => studies && rangesFigure(past, studies)}
      />
      <PlotCard
        id="assurance"
        title="Saving against assurance"
        help="assurance"
        {...later}
        figure={() => studies?.curves && assuranceFigure(past, studies.curves)}
      />
      <PlotCard
        id="penalty"
        title="The cost of failure"
        help="penalty"
        {...later}
        figure={() => studies?.penalty && penaltyFigure(past, studies.penalty)}
      />
      <PlotCard
        id="chances"
        title={`${capital(displacementName(beam))} against the limit`}
        help="chance"
        palette={palette}
        old={!answer?.responsesCurrent}
        inputs={[answer?.responses, units]}
        figure={() => answer?.responses && chancesFigure(subject, answer.responses)}
      />
      <WhatToTest beam={studied} tests={studies?.tests} units={units} old={old} />
    </div>
  );
}
