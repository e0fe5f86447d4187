// Makes a form from a schema: a labelled field for each value, a section for each group.

import {button, el, fill, freshId, offer, prose} from '../base/dom.js';
import {words} from '../base/format.js';
import {below, valueAt} from '../base/json.js';
import {childOf, isMap, isNumeric, rangeOf, resolve, titleOf, typeOf} from '../base/schema.js';
import {controlFor, sliderFor, watch} from './controls.js';
import {editor} from './editor.js';
import {nameBox, recordTable} from './records.js';

/** @typedef {import('./controls.js').Slot} Slot */

/** A group with more fields than this starts closed, unless something in it is set. */
const OPEN_GROUP = 3;
/** A bound of this size only keeps the arithmetic finite, and is not worth a line of the form. */
const FAR = 1e9;

/**
 * @param {Schema} schema
 * @returns {boolean}
 */
function holdsNumbers(schema) {
  if (!schema.items) return isNumeric(schema) && !schema.enum;
  const item = childOf(schema);
  return holdsNumbers(item) || Object.keys(item.properties ?? {}).some((name) => holdsNumbers(childOf(item, name)));
}

/** @param {Slot} slot */
function resetButton({draft, pointer, label, required}) {
  const properties = {class: 'icon', title: 'Back to the default', 'aria-label': `Reset ${label}`};
  const reset = button('↺', () => draft.set(pointer, undefined), properties);
  return watch(reset, () => (reset.hidden = Boolean(required) || !draft.has(pointer)));
}

/**
 * In a table, the button sweeps the cell that last had the focus.
 * @param {Slot} slot
 * @param {HTMLElement} control
 */
function sweepButton({pointer, schema, label, sweep}, control) {
  if (!sweep || !holdsNumbers(schema)) return undefined;
  let target = pointer;
  control.addEventListener('focusin', () => {
    target = document.activeElement?.closest('[data-pointer]')?.getAttribute('data-pointer') ?? pointer;
  });
  return button('Sweep', () => sweep(target), {class: 'sweep-this', 'aria-label': `Sweep ${label}`});
}

/** @param {Schema} schema */
function helpFor(schema) {
  const facts = [schema['x-unit'], rangeOf(schema.items ? childOf(schema) : schema, FAR)].filter(Boolean).join(' · ');
  return el(
    'p',
    {class: 'help', id: freshId()},
    facts && el('span', {class: 'facts'}, facts),
    el('span', {class: 'meaning'}, prose(schema.description)),
  );
}

/** @param {Slot} slot */
function bodyOf(slot) {
  if (slot.schema.contentMediaType) return editor(slot);
  if (slot.schema.items && childOf(slot.schema).properties) return recordTable(slot);
  return controlFor(slot, true);
}

/**
 * @param {Slot} slot
 * @param {HTMLElement} remove the button that takes the value out
 */
function valueField(slot, remove) {
  const {schema, pointer, label} = slot;
  const control = bodyOf(slot);
  const help = helpFor(schema);
  const inline = !schema.items && !schema.contentMediaType;
  control.id = freshId();
  control.setAttribute('aria-describedby', help.id);
  const name = el('label', {for: control.id, title: schema.description}, label);
  return el(
    'div',
    {class: 'field', 'data-pointer': pointer},
    el('div', {class: 'head'}, name, remove, sweepButton(slot, control), inline && control),
    inline ? sliderFor(slot) : control,
    help,
    el('div', {class: 'fault'}),
  );
}

/**
 * What a new entry of a map starts as.
 * @param {Schema} schema
 */
function blank(schema) {
  if (typeOf(schema) === 'object') return {};
  return typeOf(schema) === 'string' ? '' : undefined;
}

/**
 * A field for each name in a map, and a way to add one. A new name is sent once it has a value.
 * @param {Slot} slot
 */
function mapEntries(slot) {
  const {draft, pointer, schema} = slot;
  const entries = el('div');
  /** @type {Set<string>} */
  const added = new Set();
  let drawn = '';

  const entry = (/** @type {string} */ name) => {
    const child = {...slot, pointer: below(pointer, name), schema: {...childOf(schema, name)}, label: name};
    delete child.schema.description;
    const remove = () => {
      added.delete(name);
      draft.set(child.pointer, undefined);
    };
    const offered = valueAt(draft.offered, child.pointer) !== undefined;
    const cross = button('×', remove, {class: 'icon', 'aria-label': `Remove ${name}`});
    return fieldFor({...child, required: false}, offered ? undefined : cross);
  };
  const draw = () => {
    const names = [...new Set([...draft.namesIn(pointer), ...added])];
    const shape = JSON.stringify([[...names].sort(), Object.keys(valueAt(draft.offered, pointer) ?? {})]);
    if (shape !== drawn) fill(entries, names.map(entry));
    drawn = shape;
  };
  const add = (/** @type {string} */ name) => {
    const start = blank(childOf(schema, name));
    added.add(name);
    if (start !== undefined && !draft.has(below(pointer, name))) draft.set(below(pointer, name), start);
    draw();
    /** @type {HTMLElement | null | undefined} */ (entries.lastElementChild?.querySelector('input, textarea'))?.focus();
  };

  const known = resolve(schema.propertyNames).enum;
  const menu =
    known &&
    offer(
      el('select', {'aria-label': `Add to ${slot.label}`}),
      ['', ...known].map((name) => [name, name ? words(name) : 'Add…']),
    );
  menu?.addEventListener('change', () => {
    if (menu.value) add(menu.value);
    menu.value = '';
  });
  return [watch(entries, draw), el('div', {class: 'row'}, menu ?? nameBox('Name', add))];
}

/**
 * @param {Slot} slot
 * @param {HTMLElement} remove
 */
function group(slot, remove) {
  const {draft, pointer, schema, label} = slot;
  const size = isMap(schema) ? Infinity : Object.keys(schema.properties ?? {}).length;
  const open = draft.has(pointer) || (size <= OPEN_GROUP && pointer.lastIndexOf('/') === 0);
  return el(
    'details',
    {class: 'group', 'data-pointer': pointer, open},
    el('summary', {}, el('span', {}, label), remove),
    helpFor(schema),
    el('div', {class: 'fault'}),
    isMap(schema) ? mapEntries(slot) : fieldsOf(slot),
  );
}

/**
 * @param {Slot} slot
 * @param {HTMLElement} [remove]
 * @returns {HTMLElement}
 */
function fieldFor(slot, remove = resetButton(slot)) {
  return slot.schema.properties || isMap(slot.schema) ? group(slot, remove) : valueField(slot, remove);
}

/**
 * The fields of an object's members.
 * @param {Slot} slot
 * @param {string[]} [first] the members to put at the top
 */
export function fieldsOf(slot, first = []) {
  const {pointer, schema} = slot;
  const names = Object.keys(schema.properties ?? {});
  return [...new Set([...first.filter((name) => names.includes(name)), ...names])].map((name) =>
    fieldFor({
      ...slot,
      pointer: below(pointer, name),
      schema: childOf(schema, name),
      label: titleOf(schema, name),
      required: schema.required?.includes(name),
    }),
  );
}
