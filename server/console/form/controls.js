// The controls that edit one value. Each keeps itself in step with the draft through `watch`.

import {el, offer} from '../base/dom.js';
import {formatValue, words} from '../base/format.js';
import {same, valueAt} from '../base/json.js';
import {childOf, isNumeric, spanOf, typeOf} from '../base/schema.js';
import {readValue, writeValue} from './text.js';

/**
 * A place in the scenario.
 * @typedef {object} Slot
 * @property {import('./draft.js').Draft} draft
 * @property {string} pointer
 * @property {Schema} schema
 * @property {string} label
 * @property {boolean} [required]
 * @property {(pointer: string) => void} [sweep] opens a sweep of the number at, or first under, a pointer
 */

/** A longer list is only counted: writing it out would stall every edit. */
const LONGEST_LIST = 5000;

/** @type {WeakMap<Element, () => void>} */
const watchers = new WeakMap();

/**
 * Calls `update` now, and on every `refresh` of a form that holds the node.
 * @template {HTMLElement} Watched
 * @param {Watched} node
 * @param {() => void} update
 */
export function watch(node, update) {
  node.dataset.watched = '';
  watchers.set(node, update);
  update();
  return node;
}

/** @param {Element} form */
export function refresh(form) {
  const focused = document.activeElement;
  const field = form.contains(focused) ? focused?.closest('.field, .group') : undefined;
  for (const node of form.querySelectorAll('[data-watched]')) {
    if (form.contains(node)) watchers.get(node)?.();
  }
  // A button that resets or removes something goes with it, and would take the keyboard's place in the form along.
  if (!field || (focused?.isConnected && !focused.hasAttribute('hidden'))) return;
  /** @type {HTMLElement | null} */ (field.querySelector('summary, input, select, textarea'))?.focus();
}

/**
 * A box for a number, a text, a list or a matrix. Emptying it brings back the default.
 * @param {Slot} slot
 * @param {boolean} multiline
 */
function textBox({draft, pointer, schema, label, required}, multiline) {
  const box = el(multiline ? 'textarea' : 'input', {
    class: isNumeric(schema) ? 'number' : typeOf(schema),
    'aria-label': label,
    autocomplete: 'off',
    spellcheck: 'false',
  });
  let typing = false;
  box.addEventListener('input', () => (typing = true));
  box.addEventListener('blur', () => (typing = false));
  box.addEventListener('change', () => {
    typing = false;
    draft.set(pointer, readValue(box.value, schema));
  });
  return watch(box, () => {
    if (typing) return;
    const value = draft.shown(pointer);
    const long = Array.isArray(value) && value.flat().length > LONGEST_LIST;
    const unset = long || (value === null && !draft.has(pointer));
    // A default that the daemon worked out may have more digits than the box has room for.
    const brief = typeof value === 'number' && value % 1 && !draft.has(pointer) ? Number(value.toPrecision(6)) : value;
    const text = unset ? '' : writeValue(brief, schema, multiline ? '\n' : undefined);
    if (box.value !== text) box.value = text;
    box.placeholder = long ? formatValue(value) : required ? 'required' : 'not set';
    box.classList.toggle('default', !draft.has(pointer));
    if (box instanceof HTMLTextAreaElement) {
      box.rows = Math.min(4, Math.max(text.split('\n').length, Math.ceil(text.length / 42)));
    }
  });
}

/**
 * @param {Slot} slot
 * @param {Json[]} values
 */
function choice({draft, pointer, schema, label, required}, values) {
  const select = el('select', {'aria-label': label});
  /** @type {[string, string][]} */
  const options = values.map((value, i) => [String(i), words(formatValue(value ?? 'none'))]);
  const optional = !required && schema.default === undefined;
  select.addEventListener('change', () => draft.set(pointer, select.value ? values[Number(select.value)] : undefined));
  offer(select, optional ? [['', 'Not set'], ...options] : options);
  return watch(select, () => {
    const index = values.findIndex((value) => same(value, draft.shown(pointer)));
    select.value = index < 0 ? '' : String(index);
    select.classList.toggle('default', !draft.has(pointer));
  });
}

/** @param {Slot} slot */
function checkbox({draft, pointer, label}) {
  const box = el('input', {type: 'checkbox', 'aria-label': label});
  box.addEventListener('change', () => draft.set(pointer, box.checked));
  return watch(box, () => (box.checked = draft.shown(pointer) === true));
}

/**
 * A list that is drawn from a few names.
 * @param {Slot} slot
 * @param {string[]} names
 */
function checklist({draft, pointer, label}, names) {
  const boxes = names.map(() => el('input', {type: 'checkbox'}));
  const onchange = () => {
    const ticked = names.filter((_, i) => boxes[i].checked);
    draft.set(pointer, ticked.length ? ticked : undefined);
  };
  const list = el(
    'div',
    {class: 'checklist', role: 'group', 'aria-label': label, onchange},
    names.map((name, i) => el('label', {}, boxes[i], words(name))),
  );
  return watch(list, () => {
    const ticked = [draft.shown(pointer)].flat();
    boxes.forEach((box, i) => (box.checked = ticked.includes(names[i])));
  });
}

/**
 * The control that suits a slot's schema.
 * @param {Slot} slot
 * @param {boolean} roomy whether it may take more than a line
 * @returns {HTMLElement}
 */
export function controlFor(slot, roomy) {
  const {schema} = slot;
  const names = schema.items && childOf(schema).enum;
  if (schema.enum) return choice(slot, schema.enum);
  if (typeOf(schema) === 'boolean') return checkbox(slot);
  if (names && roomy) return checklist(slot, names);
  return textBox(slot, roomy && typeOf(schema) === 'array');
}

/**
 * The span of a slider for a value that its schema's span misses: from 0 to twice the value, but not past 1 if it
 * looks like a share, nor past the schema's bounds.
 * @param {number} value
 * @param {Schema} schema
 */
function spanAround(value, schema) {
  const [low, high] = value < 0 ? [2 * value, 0] : [0, value < 1 ? Math.min(1, 2 * value) || 1 : 2 * value];
  const {exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity} = schema;
  const {minimum = exclusiveMinimum, maximum = exclusiveMaximum} = schema;
  return spanOf({...schema, 'x-slider': [Math.max(low, minimum), Math.min(high, maximum)]});
}

/**
 * A slider, if the slot is a number with a span, or one that was offered with a value.
 * @param {Slot} slot
 */
export function sliderFor({draft, pointer, schema, label}) {
  const offered = valueAt(draft.offered, pointer);
  const usual = typeof offered === 'number' ? spanAround(offered, schema) : spanOf(schema);
  if (!isNumeric(schema) || schema.enum || !usual || usual.high - usual.low < 2 * usual.step) return undefined;
  const slider = el('input', {type: 'range', 'aria-label': label});
  slider.addEventListener('input', () => draft.set(pointer, slider.valueAsNumber));
  return watch(slider, () => {
    const value = draft.shown(pointer);
    const set = typeof value === 'number';
    slider.classList.toggle('idle', !set);
    // The span stays as it is while the slider is what moves the value.
    if (slider.step && value === slider.valueAsNumber) return;
    const around =
      set && (value < usual.low - usual.step || value > usual.high + usual.step) && spanAround(value, schema);
    const {low, high, step} = around && around.low < around.high ? around : usual;
    Object.assign(slider, {min: low, max: high, step, value: set ? value : low});
  });
}
