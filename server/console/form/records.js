// A list of records, such as banks, as an editable table. A member that is a map is spread over columns.

import {button, el, fill} from '../base/dom.js';
import {withUnit} from '../base/format.js';
import {below, keysOf, valueAt} from '../base/json.js';
import {childOf, isMap, rangeOf, titleOf} from '../base/schema.js';
import {pager} from '../base/pager.js';
import {controlFor, watch} from './controls.js';

const PAGE_ROWS = 25;

/** @typedef {{pointer: string, label: string, schema: Schema, required: boolean}} RecordColumn */

/**
 * @param {Schema} record
 * @param {Json[]} rows
 * @returns {RecordColumn[]} with pointers from the record
 */
function columnsOf(record, rows) {
  return Object.keys(record.properties ?? {}).flatMap((name) => {
    const [pointer, schema] = [below('', name), childOf(record, name)];
    const required = record.required?.includes(name) ?? false;
    if (!isMap(schema)) return [{pointer, label: titleOf(record, name), schema, required}];
    const keys = new Set(rows.flatMap((row) => Object.keys(valueAt(row, pointer) ?? {})));
    return [...keys].map((key) => ({
      pointer: below(pointer, key),
      label: key,
      schema: childOf(schema),
      required: false,
    }));
  });
}

/**
 * A row to add: a copy of the last one, under a name of its own.
 * @param {Schema} record
 * @param {Json[]} rows
 */
function nextRow(record, rows) {
  const row = structuredClone(rows.at(-1) ?? {});
  for (const name of record.required ?? []) {
    const schema = childOf(record, name);
    row[name] ??= schema.enum?.[0] ?? schema.default;
  }
  if (record.properties?.name && !childOf(record, 'name').enum) {
    if (record.required?.includes('name')) row.name = `New ${rows.length + 1}`;
    else delete row.name;
  }
  return row;
}

/**
 * A box that takes a new name for a map.
 * @param {string} label
 * @param {(name: string) => void} add
 */
export function nameBox(label, add) {
  const box = el('input', {placeholder: label, 'aria-label': label, autocomplete: 'off', spellcheck: 'false'});
  const submit = () => {
    const name = box.value.trim();
    box.value = '';
    if (name) add(name);
  };
  box.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    submit();
  });
  return el('span', {class: 'adder'}, box, button('Add', submit));
}

/**
 * @param {import('./controls.js').Slot} slot
 * @param {RecordColumn[]} columns
 * @param {number} index
 */
function recordRow({draft, pointer}, columns, index) {
  const row = below(pointer, index);
  const cells = columns.map((column) => {
    const cell = {...column, draft, pointer: row + column.pointer, label: `${column.label}, row ${index + 1}`};
    return el('td', {'data-pointer': cell.pointer}, controlFor(cell, false));
  });
  const remove = button('×', () => draft.set(row, undefined), {class: 'icon', 'aria-label': `Remove row ${index + 1}`});
  return el('tr', {}, cells, el('td', {}, remove));
}

/** @param {RecordColumn} column */
function heading({label, schema}) {
  const help = [withUnit(label, schema['x-unit']), schema.description, rangeOf(schema)].filter(Boolean).join('\n');
  return el('th', {scope: 'col', title: help}, label);
}

/** @param {import('./controls.js').Slot} slot */
export function recordTable(slot) {
  const {draft, pointer, schema} = slot;
  const record = childOf(schema);
  const rows = () => [draft.shown(pointer) ?? []].flat();
  const table = el('table', {'aria-label': slot.label});
  const pages = pager(PAGE_ROWS, () => draw());
  /** @type {Json[]} rows that only name the columns that the user added and has yet to fill */
  const added = [];
  let drawn = '';

  function draw() {
    const all = rows();
    const columns = columnsOf(record, [...all, ...added]);
    const indices = pages.indices(all.length);
    // Rebuilding would take the focus from the cell being edited, so it waits for a change of shape.
    const shape = JSON.stringify([indices, columns.map((column) => keysOf(column.pointer))]);
    if (shape === drawn) return;
    drawn = shape;
    table.hidden = all.length === 0;
    fill(
      table,
      el('thead', {}, el('tr', {}, columns.map(heading), el('td'))),
      el(
        'tbody',
        {},
        indices.map((index) => recordRow(slot, columns, index)),
      ),
    );
  }

  const addRow = () => {
    pages.turnTo(rows().length);
    draft.set(below(pointer, rows().length), nextRow(record, rows()));
  };
  const maps = Object.keys(record.properties ?? {}).filter((name) => isMap(childOf(record, name)));
  const addColumns = maps.map((name) =>
    nameBox(`New column of ${titleOf(record, name).toLowerCase()}`, (key) => {
      added.push({[name]: {[key]: null}});
      draw();
    }),
  );
  return watch(
    el(
      'div',
      {class: 'records'},
      el('div', {class: 'scroller'}, table),
      el('div', {class: 'row'}, button('Add row', addRow), addColumns, pages.node),
    ),
    draw,
  );
}
