// For a beam that exists: the load that it can carry, and what a load test has told or would tell.

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Check } from '../../api/types.js';
import { SLACK } from '../../numeric/tolerances.js';
import type { Beam } from '../../problems/beam/beam.js';
import { utilisationText } from '../../report/checks.js';
import { ratingNote, ratingTable } from '../../report/rating.js';
import { rangeText } from '../../report/words.js';
import type { BeamScenarioV3 } from '../../scenario/format.js';
import type { AnyLoad } from '../../scenario/version2.js';
import type { Existing, Settling } from '../../studies/existing.js';
import type { Uncertain } from '../../uncertainty/uncertain.js';
import type { Display } from '../../units/display.js';
import { valueOf } from '../../units/quantity.js';
import { revealField } from '../panel/Panel.js';
import { withUnit } from '../panel/typed.js';
import { editBeam, lengthText } from '../state/edit.js';
import { isBar } from '../state/layout.js';
import { state } from '../state/store.js';
import { Table } from '../view/parts.js';
import { waitingText, type TabProps } from './props.js';

interface TestProps {
  beam: Beam;
  existing: Existing;
  checks: Check[];
  units: Display;
}

const verdictOf = (most: number, proved: boolean): string =>
  `${proved ? 'passes' : most <= 1 + SLACK ? 'is not proved to pass' : 'does not pass'}, at ${utilisationText(most)}`;

function SettlingTest({ settling, units }: { settling: Settling; units: Display }): VNode {
  const [typed, setTyped] = useState(units.system === 'US' ? '250 lbf' : '1 kN');
  const { modulus, at, flexibility } = settling;
  if (!modulus)
    return <p>No load test can settle this: it fails even at the highest modulus in its range.</p>;
  const force = valueOf(withUnit(typed, units.unit('force')), 'force');
  function addTest(): void {
    const scenario = state().work.scenario as BeamScenarioV3;
    const { loadTests = [] } = scenario;
    const [place, bar] = [lengthText(scenario, at), isBar(scenario)];
    const loads: AnyLoad[] = [
      { type: bar ? 'axial' : 'point', force: withUnit(typed, units.unit('force')), at: place },
    ];
    editBeam((copy) => void (copy.loadTests = [...loadTests, { loads, at: place }]));
    requestAnimationFrame(() =>
      revealField(`loadTests[${loadTests.length}].${bar ? 'elongation' : 'deflection'}`),
    );
  }
  return (
    <p>
      {' '}
      It passes if its modulus is at least {units.text(modulus, 'modulus')}. Under a test load of{' '}
      <input
        type="text"
        size={8}
        aria-label="Test load to try"
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />{' '}
      at {units.text(at, 'span')},{' '}
      {force > 0 ? (
        <>
          that is a movement there of at most <b>{units.text(force * flexibility, 'small')}</b>, its
          error included.{' '}
          <button type="button" class="link" onClick={addTest}>
            Enter the result
          </button>
        </>
      ) : (
        'give a force, such as 1 kN.'
      )}
    </p>
  );
}

function LoadTest({ beam, existing: { untested, settling }, checks, units }: TestProps): VNode {
  const most = Math.max(...checks.map(({ utilisation }) => utilisation[1]));
  const proved = checks.every(({ status }) => status === 'passes');
  const material = beam.materials[beam.segments[0].material];
  const range = ({ cuts: [{ min, max }] }: Uncertain): string =>
    `${rangeText([min, max], units, 'modulus')} ${units.unit('modulus')}`;
  return (
    <section class="card" aria-label="Load test">
      <h3>Load test</h3>
      {untested !== undefined && (
        <Table
          label="Before and after the load tests"
          table={{
            words: 3,
            head: ['', 'Modulus', 'Across that range, the beam'],
            rows: [
              ['Before', range(material.untested!), verdictOf(untested.most, untested.proved)],
              ['After', range(material.modulus), verdictOf(most, proved)],
            ],
          }}
        />
      )}
      {settling && <SettlingTest settling={settling} units={units} />}
      <p class="note">
        A load test tells of stiffness, and nothing of strength. Its load must be the part that this
        beam takes: boards spread it to others.
      </p>
    </section>
  );
}

export function Content({ state: now, shown, units }: TabProps): VNode {
  const { existing, job, old } = now.details ?? {};
  // A rating is a multiple of the load, so an old one must not meet a new load.
  if (!existing || !job || old || now.status !== 'current')
    return <p class="note">{waitingText(now)}</p>;
  const scenario = now.work.scenario as BeamScenarioV3;

  return (
    <div class="plots">
      {existing.ratings.map((rating) => (
        <section class="card" aria-label={`Rating for ${rating.case}`}>
          <h3>The most {rating.case} load that it can carry</h3>
          <Table
            label={`The most ${rating.case} load`}
            table={ratingTable(scenario, job.beam, rating, units, existing.reliability)}
          />
          <p class="note">{ratingNote(job.beam, rating)}</p>
        </section>
      ))}
      {(existing.untested ?? existing.settling) !== undefined && (
        <LoadTest
          beam={job.beam}
          existing={existing}
          checks={shown.selected.checks}
          units={units}
        />
      )}
    </div>
  );
}
