// An editor for a model's text: line numbers, a file to open or drop, and a mark on the line that was refused.

import {button, el} from '../base/dom.js';
import {watch} from './controls.js';
import {filePicker, textOf} from './files.js';

/** The pause in typing after which the text is solved. */
const TYPING_MS = 700;

/** @param {import('./controls.js').Slot} slot */
export function editor({draft, pointer, label}) {
  const area = el('textarea', {'aria-label': label, wrap: 'off', spellcheck: 'false', autocapitalize: 'off'});
  const numbers = el('pre', {'aria-hidden': 'true'});
  const sheet = el('div', {class: 'sheet'}, el('div', {class: 'marker', hidden: true}), numbers, area);
  /** @type {number | undefined} */
  let timer;

  const numberLines = () =>
    (numbers.textContent = area.value
      .split('\n')
      .map((_, i) => i + 1)
      .join('\n'));
  const commit = () => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    draft.set(pointer, area.value);
  };
  area.addEventListener('input', () => {
    numberLines();
    clearTimeout(timer);
    timer = setTimeout(commit, TYPING_MS);
  });
  area.addEventListener('change', commit);
  area.addEventListener('scroll', () => sheet.style.setProperty('--scrolled', `${area.scrollTop}px`));

  const open = filePicker('Open a file…', sheet, async (file) => draft.set(pointer, await textOf(file)));
  let written = '';
  return watch(el('div', {class: 'editor'}, sheet, el('div', {class: 'row'}, open)), () => {
    const text = String(draft.shown(pointer) ?? '');
    if (timer !== undefined || text === written) return;
    written = text;
    if (area.value !== text) area.value = text;
    numberLines();
  });
}

/**
 * Marks a line of an editor and scrolls to it, leaving the caret where the user has it.
 * @param {Element} node the editor
 * @param {number} line from 1
 * @param {number} column from 1, in characters
 * @returns {HTMLElement} a button that puts the caret there
 */
export function markLine(node, line, column) {
  const area = /** @type {HTMLTextAreaElement} */ (node.querySelector('textarea'));
  const marker = /** @type {HTMLElement} */ (node.querySelector('.marker'));
  marker.hidden = false;
  marker.style.setProperty('--row', String(line - 1));
  const scroll = () =>
    (area.scrollTop = (line - 1) * parseFloat(getComputedStyle(area).lineHeight) - area.clientHeight / 2);
  if (document.activeElement !== area) scroll();
  return button(
    `Go to line ${line}`,
    () => {
      const lines = area.value.split('\n');
      const before = [...lines.slice(0, line - 1), [...(lines[line - 1] ?? '')].slice(0, column - 1).join('')];
      const offset = before.join('\n').length;
      area.focus();
      area.setSelectionRange(offset, offset + 1);
      scroll();
    },
    {class: 'link'},
  );
}
