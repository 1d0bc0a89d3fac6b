import { DARK, LIGHT, type Palette } from '../../report/palette.js';
import { update, type State } from '../state/store.js';

const KEY = 'credal-beam:theme';
const system = matchMedia('(prefers-color-scheme: dark)');

export const paletteOf = ({ dark }: Pick<State, 'dark'>): Palette => (dark ? DARK : LIGHT);

/** The user's choice, or else the system's. */
export function prefersDark(): boolean {
  try {
    return (localStorage.getItem(KEY) ?? (system.matches ? 'dark' : 'light')) === 'dark';
  } catch {
    return system.matches;
  }
}

export function chooseTheme(dark: boolean): void {
  update({ dark });
  try {
    if (dark === system.matches) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, dark ? 'dark' : 'light');
  } catch {
    // The choice then lasts only for this visit.
  }
}

let applied: boolean | undefined;

/** The style sheet takes its colours from the palette that the drawings use. */
export function keepThemed({ dark }: State): void {
  if (dark === applied) return;
  applied = dark;
  const { models, ...colours } = paletteOf({ dark });
  const root = document.documentElement;
  root.dataset.theme = dark ? 'dark' : 'light';
  for (const [name, colour] of Object.entries({ ...colours, ...models }))
    root.style.setProperty(`--${name}`, colour);
}

export function watchTheme(): void {
  system.addEventListener('change', () => update({ dark: prefersDark() }));
}
