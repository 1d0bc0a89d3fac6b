// Starts a beam from a job, a standard, its spans and its loads.

import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { isWood } from '../../problems/beam/model/beam.js';
import { NO_COMPLIANCE, SERVICE_TITLES, STANDARD_TITLES } from '../../report/words.js';
import type { Standard } from '../../standards/rules.js';
import type { UnitSystem } from '../../units/display.js';
import { USUAL_FOR } from '../panel/usual.js';
import { newSlot, openWork } from '../state/history.js';
import { update } from '../state/store.js';
import { flush } from '../work/autosave.js';
import { closeDialog, Modal } from './Modal.js';
import { Ask, Pictures, Select, Tick, type SelectProps } from './formParts.js';
import { HELD, type Held } from './held.js';
import './new.css';
import { newBeam } from './newBeam.js';
import {
  limitQuestions,
  loadQuestions,
  materialsFor,
  OVERHANGS,
  readReply,
  sizesFor,
  spanQuestions,
  unitsOf,
  type Job,
  type Question,
  type Reply,
} from './newForm.js';

const pin = (x: number): string => `M${x} 17l-4 7h8z`;
const SPAN = `M8 16h64${pin(8)}${pin(72)}`;
const arrows = (down: boolean, ...places: number[]): string =>
  places.map((x) => (down ? `M${x} 3v10m-3-3 3 3 3-3` : `M${x} 13V3m-3 3 3-3 3 3`)).join('');

const JOBS: Record<Job, [label: string, path: string]> = {
  floor: ['Floor', SPAN + arrows(true, 20, 33, 47, 60)],
  roof: ['Roof', SPAN + arrows(true, 20, 33) + arrows(false, 47, 60)],
  deck: ['Deck or balcony', `M4 16h72${pin(18)}${pin(58)}${arrows(true, 8, 29, 50, 72)}`],
  tie: ['Tie or hanging rod', 'M14 13h56m-6-4 6 4-6 4M14 2v22M14 4l-5 5M14 11l-5 5M14 18l-5 5'],
  existing: ['Check an existing beam', `${SPAN}M36 6a4 4 0 1 1 5 4q-1 .5-1 2`],
};

const MOST_SPANS = 12;
const SERVICE: Partial<Record<Job, string>> = { roof: '2', deck: '3' };
/** Members further apart than two feet do not share their load. */
const SHARING_SPACING = 0.61;

const byName = (names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, name]));

export function New({ units }: { units: UnitSystem }): VNode {
  const [job, setJob] = useState<Job>('floor');
  const [count, setCount] = useState(1);
  const [asked, setAsked] = useState(false);
  const [typed, setTyped] = useState<Record<string, string>>({});
  const toFocus = useRef<() => void>(undefined);
  useLayoutEffect(() => {
    toFocus.current?.();
    toFocus.current = undefined;
  }, [count]);
  const type =
    (key: string) =>
    (text: string): void =>
      setTyped((now) => ({ ...now, [key]: text }));
  /** What was picked, if it is still on offer. */
  const picked = (
    label: string,
    options: Record<string, string>,
    usual = Object.keys(options)[0],
  ): SelectProps => ({
    label,
    options,
    value: typed[label] in options ? typed[label] : usual,
    onChange: type(label),
  });
  const ticked = (label: string, usual: boolean): Parameters<typeof Tick>[0] => ({
    label,
    checked: label in typed ? typed[label] === 'true' : usual,
    onChange: (checked) => type(label)(String(checked)),
  });

  const standards = picked('Standard', STANDARD_TITLES, units === 'US' ? 'US ASD' : 'EN');
  const standard = standards.value as Standard;
  const materials = materialsFor(job, standard);
  const material = picked('Material', byName(materials.map(({ name }) => name)));
  const brief = { job, standard, material: materials.find(({ name }) => name === material.value)! };
  const [tie, wood, system] = [job === 'tie', isWood(brief.material), unitsOf(standard)];
  const sizes = sizesFor(brief);
  const size = picked('Sizes to choose from', byName([...sizes.keys()]));
  const service = picked('The wood is', SERVICE_TITLES, SERVICE[job]);
  const form = picked('Loads are given', { area: 'By area', length: 'By length of beam' });
  const cantilever = ticked('Cantilever', false);
  const hanging = ticked('It hangs, and carries its own weight', true);
  // Southern Pine takes its preservative without.
  const incised = ticked(
    'Incised for preservative',
    job === 'deck' && !brief.material.name.startsWith('Southern Pine'),
  );
  const sharing = ticked('Boards share the load between joists', job !== 'existing');
  const held = (typed.held ?? (job === 'deck' ? 'centres' : 'top')) as Held;

  const builtIn = tie || cantilever.checked;
  const spans = spanQuestions(brief, count, !tie && builtIn);
  const overhangs = builtIn ? [] : OVERHANGS;
  const loads = loadQuestions(brief, form.value === 'area');
  const limits = limitQuestions(brief).filter(({ key }) => !(builtIn && key === 'bearing'));
  const centres: Question[] =
    !tie && held === 'centres'
      ? [
          {
            key: 'centres',
            label: 'Joist centres',
            measure: 'small',
            start: system === 'SI' ? '400' : '16',
            usual: USUAL_FOR.spacing,
          },
        ]
      : [];

  // A span that has not been typed follows the first. What is typed in one system of units is not carried to the other.
  const textOf = ({ key, start }: Question): string =>
    typed[system + key] ?? (key.startsWith('span') ? typed[`${system}span 0`] : undefined) ?? start;
  function replyTo(question: Question): Reply {
    const other = { 'test load': 'test sag', 'test sag': 'test load' }[question.key];
    if (other && typed[system + other]?.trim() && !textOf(question).trim())
      return { problem: 'A test needs both its load and its movement.' };
    return readReply(question, textOf(question), system);
  }
  function reply(key: string): Reply {
    const question = [...overhangs, ...loads, ...limits, ...centres].find((one) =>
      one.key.startsWith(key),
    );
    return question ? replyTo(question) : {};
  }
  const ask = (question: Question): VNode => (
    <Ask
      key={question.key}
      question={question}
      typed={textOf(question)}
      reply={replyTo(question)}
      system={system}
      asked={asked}
      onInput={type(system + question.key)}
    />
  );
  const mayShare =
    wood && job !== 'deck' && (reply('spacing').value ?? Infinity) <= SHARING_SPACING;
  const mayIncise = wood && system === 'US' && service.value === '3';

  /** Its field comes before the button, where Tab would pass it by. */
  function addSpan({ currentTarget }: { currentTarget: HTMLButtonElement }): void {
    setCount(count + 1);
    toFocus.current = () =>
      currentTarget.form!.querySelector<HTMLElement>(`[aria-label="Span ${count + 1}"]`)!.focus();
  }

  function create(event: SubmitEvent): void {
    event.preventDefault();
    setAsked(true);
    const refused = (event.currentTarget as Element).querySelector<HTMLElement>('[data-refused]');
    if (refused) return refused.scrollIntoView({ block: 'center' });
    const scenario = newBeam({
      ...brief,
      reply: (key) => reply(key).text,
      spans: spans.map((span) => replyTo(span).text!),
      cantilever: !tie && builtIn,
      held,
      section: sizes.get(size.value)!,
      service: {
        serviceClass: Number(service.value) as 1 | 2 | 3,
        ...(mayShare && sharing.checked && { loadSharing: true }),
        ...(mayIncise && incised.checked && { incised: true }),
      },
      hanging: hanging.checked,
    });
    flush();
    openWork({ scenario, slot: newSlot() });
    update({ tab: undefined });
    document.querySelector('aside')?.scrollTo(0, 0);
    closeDialog();
  }

  return (
    <Modal title="New beam">
      <form class="stack new" onSubmit={create}>
        <Pictures label="Job" options={JOBS} value={job} autofocus onChange={setJob} />
        <div class="asks lists">
          <Select {...standards} />
          <Select {...material} />
          {job !== 'existing' && <Select {...size} />}
          {wood && <Select {...service} />}
          {!tie && <Select {...form} />}
        </div>
        <div class="asks">
          {spans.map(ask)}
          {!builtIn && (
            <div class="choices">
              <button type="button" disabled={count >= MOST_SPANS} onClick={addSpan}>
                Add a span
              </button>
              {count > 1 && (
                <button
                  type="button"
                  aria-label="Remove the last span"
                  title="Remove the last span"
                  onClick={() => setCount(count - 1)}
                >
                  ×
                </button>
              )}
            </div>
          )}
          {overhangs.map(ask)}
          {(tie || count === 1) && (
            <div class={tie ? 'choices wide' : 'choices'}>
              <Tick {...(tie ? hanging : cantilever)} />
            </div>
          )}
        </div>
        <div class="asks">{loads.map(ask)}</div>
        {!tie && (
          <fieldset>
            <legend>What holds it sideways?</legend>
            <Pictures
              label="What holds it sideways"
              options={HELD}
              value={held}
              onChange={type('held')}
            />
          </fieldset>
        )}
        <div class="asks">{[...centres, ...limits].map(ask)}</div>
        <div class="choices">
          {mayShare && <Tick {...sharing} />}
          {mayIncise && <Tick {...incised} />}
          <button type="submit" class="primary">
            {job === 'existing' ? 'Check it' : 'Size it'}
          </button>
        </div>
        <p class="note">
          Give the loads unfactored.{' '}
          {tie
            ? 'The stress is that on the whole bar, not at a thread.'
            : 'The beam’s own weight is added.'}{' '}
          All of this can be changed afterwards. {NO_COMPLIANCE}
        </p>
      </form>
    </Modal>
  );
}
