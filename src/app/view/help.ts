// One popover explains any term, next to the button that asked.
import { lazy } from '../../numeric/memo.js';
import { clamp } from '../../numeric/vector.js';
import { GLOSSARY, type Term } from './glossary.js';

const popover = lazy(() => {
  const element = Object.assign(document.createElement('div'), {
    className: 'explanation',
    popover: 'auto',
    role: 'status',
  });
  addEventListener('scroll', () => element.hidePopover(), { capture: true, passive: true });
  return document.body.appendChild(element);
});

export function explain(term: Term, button: Element): void {
  const [title, text] = GLOSSARY[term];
  const element = popover();
  element.showPopover();
  element.replaceChildren(Object.assign(document.createElement('b'), { textContent: title }), text);
  const { left, top, bottom } = button.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = element;
  element.style.left = `${clamp(left - 20, 8, innerWidth - width - 8)}px`;
  element.style.top = `${bottom + height + 14 < innerHeight ? bottom + 6 : top - height - 6}px`;
}

export const helpLabel = (term: Term): string => `Explain: ${GLOSSARY[term][0]}`;

/** For the panel, which Preact does not draw. */
export function helpButton(term: Term): HTMLButtonElement {
  const button = Object.assign(document.createElement('button'), {
    type: 'button',
    className: 'help',
    ariaLabel: helpLabel(term),
  });
  button.addEventListener('click', () => explain(term, button));
  return button;
}
