// What the uncertainty costs, what the cost of failure does to the answer, and what to test next.
import type { VNode } from 'preact';
import type { Beam } from '../../problems/beam/beam.js';
import { isCertain } from '../../report/answer.js';
import { capital, gainWords } from '../../report/words.js';
import type { TestValue } from '../../studies/testValues.js';
import type { Display } from '../../units/display.js';
import type { Plotted } from '../plots/figure.js';
import { PlotCard } from '../plots/PlotCard.js';
import { assuranceFigure, penaltyFigure } from '../plots/tradeoffs.js';
import { Help, Table } from '../view/parts.js';
import { paletteOf } from '../work/theme.js';
import { useIsOld, waitingText, type TabProps } from './props.js';

function testedName({ materials, loadCases }: Beam, test: TestValue): string {
  if (test.of === 'load') return `the ${loadCases[test.loadCase].name} load`;
  const property = test.of === 'shearStrength' ? 'shear strength' : test.of;
  return `the ${property} of ${materials[test.material].name}`;
}

interface TestProps {
  beam: Beam;
  /** The most worthwhile first. */
  tests: TestValue[];
  units: Display;
}

function TestTable({ beam, tests, units }: TestProps): VNode {
  const { amount } = gainWords(beam, units);
  const words = (saving: TestValue['saving']['interval']): string => {
    if (typeof saving === 'number') return saving === 0 ? 'nothing' : amount(saving);
    return saving === 'safe' ? 'a design that passes' : 'still none found';
  };
  const [best] = tests;
  const helps = best && Object.values(best.saving).some((one) => one === 'safe' || Number(one) > 0);
  const verb = beam.objective.type === 'length' ? 'gain' : 'save';
  const rows = tests.map((test) => [
    capital(testedName(beam, test)),
    words(test.saving.interval),
    words(test.saving.possibility),
  ]);
  return (
    <>
      <p class="reading">
        {helps
          ? `Find out ${testedName(beam, best)} first.`
          : 'No single test would change the answer.'}
      </p>
      <Table
        label="The worth of each test"
        table={{
          head: ['If you knew', 'Trusting the ranges', 'And likely values'],
          rows,
          words: 1,
        }}
      />
      <p class="note">What each answer would {verb} if that one turned out at its likely value.</p>
    </>
  );
}

export function Content({ state, shown, units }: TabProps): VNode {
  const studies = state.studies?.costs && state.studies;
  const { curves, penalty, tests } = studies?.costs ?? {};
  const beam = studies?.beam ?? shown.beam;
  const old = useIsOld(beam, shown.beam);
  if (isCertain(shown.beam)) {
    return (
      <p class="card">
        Nothing, since every number of this beam is exact. Give a modulus, a strength or a load a
        range to see what that costs.
      </p>
    );
  }
  const palette = paletteOf(state);
  const subject: Plotted = { ...shown, entries: old ? [] : shown.entries, beam, units, palette };
  const common = { palette, old, waiting: waitingText(state), inputs: [shown, units, studies] };
  return (
    <div class={old ? 'plots old' : 'plots'}>
      <PlotCard
        id="assurance"
        title="The price of being sure"
        help="chance"
        {...common}
        figure={() => curves && assuranceFigure(subject, curves)}
      />
      <PlotCard
        id="penalty"
        title="The cost of failure"
        help="penalty"
        {...common}
        figure={() => penalty && penaltyFigure(subject, penalty)}
      />

      <section class="card wide" aria-label="What to test next">
        <div class="card-head">
          <h3>
            What to test next <Help term="testing" />
          </h3>
        </div>
        {tests ? <TestTable beam={beam} tests={tests} units={units} /> : <p>{common.waiting}</p>}
      </section>
    </div>
  );
}
