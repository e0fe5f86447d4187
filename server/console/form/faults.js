// Puts a refusal's faults beside the fields that they point at.

import {el, prose} from '../base/dom.js';
import {lastKey, parentOf} from '../base/json.js';
import {describe, schemaAt} from '../base/schema.js';
import {markLine} from './editor.js';

/**
 * The field or cell at a pointer, or else the nearest one that holds it.
 * @param {Element} form
 * @param {string} pointer
 * @returns {HTMLElement | undefined}
 */
export function fieldAt(form, pointer) {
  if (!pointer) return undefined;
  return (
    /** @type {HTMLElement | null} */ (form.querySelector(`[data-pointer="${CSS.escape(pointer)}"]`)) ??
    fieldAt(form, parentOf(pointer))
  );
}

/** @param {Element} field */
function controlOf(field) {
  return /** @type {HTMLElement | null} */ (field.querySelector('input:not([hidden]), select, textarea'));
}

/** @param {Element} field */
function reveal(field) {
  for (let group = field.closest('details'); group; group = group.parentElement?.closest('details') ?? null) {
    group.open = true;
  }
}

/**
 * @param {Element} form
 * @param {string} pointer
 */
export function focusField(form, pointer) {
  const field = fieldAt(form, pointer);
  if (field) controlOf(field)?.focus();
}

/** @param {Element} form */
export function clearFaults(form) {
  for (const slot of form.querySelectorAll('.fault')) slot.replaceChildren();
  for (const control of form.querySelectorAll('[aria-invalid]')) control.removeAttribute('aria-invalid');
  for (const marker of form.querySelectorAll('.marker')) marker.setAttribute('hidden', '');
}

/**
 * @param {Element} form
 * @param {import('./draft.js').Draft} draft
 * @param {Problem} problem
 */
export function showFaults(form, draft, problem) {
  for (const {pointer, message} of problem.errors ?? []) {
    const field = fieldAt(form, pointer);
    const owner = /** @type {HTMLElement | null | undefined} */ (field?.closest('.field, .group'));
    if (!field || !owner) continue;
    const own = owner.dataset.pointer ?? '';
    const place = describe(schemaAt(draft.schema, own), pointer.slice(own.length), draft.shown(own));
    owner.querySelector(':scope > .fault')?.append(el('p', {}, place && `${place}: `, prose(message)));
    if (!field.querySelector('[data-pointer]')) controlOf(field)?.setAttribute('aria-invalid', 'true');
    reveal(field);
  }
}

/**
 * Points at the line of a model's text that a refusal names. An included text is the entry of that name in a map.
 * @param {Element} form
 * @param {Problem} problem
 */
export function showFaultyLine(form, {line, column = 1, file, title}) {
  const owners = [...form.querySelectorAll('.editor')].map((node) => /** @type {HTMLElement} */ (node.parentElement));
  const owner = owners.find((field) => !file || lastKey(field.dataset.pointer ?? '') === file);
  if (!line || !owner) return;
  reveal(owner);
  owner.querySelector(':scope > .fault')?.append(el('p', {}, `${title}. `, markLine(owner, line, column)));
}
