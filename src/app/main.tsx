import { render } from 'preact';
import { redo, undo } from './state/history.js';
import { openingView } from './state/savedView.js';
import { notify, subscribe, update } from './state/store.js';
import { readingOf } from './state/reading.js';
import './styles/base.css';
import './styles/panel.css';
import './styles/results.css';
import { App } from './view/App.js';
import {
  explainMovedPort,
  keepSaving,
  lastWork,
  listAutosaves,
  watchStorage,
} from './work/autosave.js';
import { openFile, openLink, save } from './work/files.js';
import { keepDrawn } from './work/drawing.js';
import { keepOfflineCopy } from './work/offline.js';
import { keepSolving } from './work/solving.js';
import { keepThemed, prefersDark, watchTheme } from './work/theme.js';

function onShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const key = event.key.toLowerCase();
  // Text that is still being typed keeps the browser's own undo.
  const typing = (event.target as Element).matches('textarea, dialog *, [data-typing]');
  const action =
    key === 's'
      ? save
      : typing
        ? undefined
        : key === 'y'
          ? redo
          : key === 'z'
            ? event.shiftKey
              ? redo
              : undo
            : undefined;
  if (!action) return;
  event.preventDefault();
  action();
}

/** A press commits what is being typed, which may move the page. The release must still reach the button. */
function onPress({ target, pointerId }: PointerEvent): void {
  if (document.activeElement?.matches('[data-typing]'))
    (target as Element).closest('button')?.setPointerCapture(pointerId);
}

function onDrop(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files') || event.defaultPrevented) return;
  event.preventDefault();
  const [file] = event.dataTransfer.files;
  if (event.type === 'drop' && file) void openFile(file);
}

const { work, view, trouble } = lastWork();
subscribe(keepSolving);
subscribe(keepSaving);
subscribe(keepThemed);
subscribe(keepDrawn((now) => render(<App state={now} />, document.getElementById('app')!)));
update({
  work,
  past: [],
  future: [],
  ...readingOf(work),
  view: { ...openingView(work.scenario), ...view },
  dark: prefersDark(),
  status: 'working',
  autosaves: listAutosaves(),
});
if (trouble)
  notify('Your last autosave could not be opened, and has been left as it is.', {
    faults: trouble.faults,
  });
else explainMovedPort();

watchStorage();
watchTheme();
void openLink();
addEventListener('hashchange', openLink);
addEventListener('keydown', onShortcut, { capture: true });
addEventListener('pointerdown', onPress);
addEventListener('dragover', onDrop);
addEventListener('drop', onDrop);

if (import.meta.env.PROD) keepOfflineCopy();
