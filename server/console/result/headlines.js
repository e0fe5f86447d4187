// A result's single values: the few that stand above the charts, and the list of them all.

import {el, prose} from '../base/dom.js';
import {formatNumber, formatValue, unitBeside} from '../base/format.js';
import {leaves, valueAt} from '../base/json.js';
import {describe, schemaAt} from '../base/schema.js';
import {resultSchema, unitAt} from './tables.js';

const UNDECLARED_HEADLINES = 4;
const LONGEST_FIGURE = 20;
const MOST_VALUES = 500;

/**
 * @param {Json} value
 * @returns {[string, Cell][]}
 */
function singleValues(value) {
  return leaves(value).filter(([, leaf]) => !Array.isArray(leaf));
}

/**
 * The headlines that a result has a value for.
 * @param {Analysis} analysis
 * @param {Json} result
 * @returns {(HeadlineSpec & {label: string})[]}
 */
export function headlinesOf(analysis, result) {
  const schema = resultSchema(analysis);
  /** @type {HeadlineSpec[]} */
  const declared =
    analysis.headlines ??
    singleValues(result)
      .slice(0, UNDECLARED_HEADLINES)
      .map(([value]) => ({value}));
  const labelOf = (/** @type {string} */ pointer) =>
    (analysis.headlines && schemaAt(schema, pointer).title) || describe(schema, pointer, result);
  return declared
    .filter(({value}) => valueAt(result, value) !== undefined)
    .map((spec) => ({
      ...spec,
      label: spec.label?.replace(/{(\/.*?)}/g, (_, at) => formatValue(valueAt(result, at))) ?? labelOf(spec.value),
    }));
}

/**
 * @param {Cell} now
 * @param {Cell | undefined} then
 * @param {'percent'} [format]
 */
function comparison(now, then, format) {
  if (now === then) return 'same as pinned';
  const pinned = `pinned ${formatValue(then, format)}`;
  if (typeof now !== 'number' || typeof then !== 'number') return pinned;
  const change = format ? `${formatNumber(100 * (now - then), 3)} pp` : formatNumber(now - then, 3);
  return `${now > then ? '+' : ''}${change} on ${pinned}`;
}

/**
 * @param {string} label
 * @param {string} text
 * @param {{unit?: string, about?: string, footnote?: string}} extras
 */
export function tile(label, text, {unit, about, footnote} = {}) {
  return el(
    'div',
    {class: text.length > LONGEST_FIGURE ? 'card sentence' : 'card', title: about},
    el('dt', {}, label),
    el(
      'dd',
      {},
      el(text.length > LONGEST_FIGURE ? 'span' : 'strong', {}, text),
      unit && el('small', {}, unit),
      footnote && el('p', {}, footnote),
    ),
  );
}

/**
 * @param {Analysis} analysis
 * @param {Answer} answer
 * @param {Answer} [pinned]
 */
export function headlineTiles(analysis, {result}, pinned) {
  const schema = resultSchema(analysis);
  return headlinesOf(analysis, result).map(({value: pointer, label, format, unit = unitAt(schema, pointer)}) => {
    const value = valueAt(result, pointer);
    return tile(label, formatValue(value, format), {
      unit: !format && typeof value === 'number' ? unitBeside(label, unit) : undefined,
      about: schemaAt(schema, pointer).description,
      footnote: pinned && comparison(value, valueAt(pinned.result, pointer), format),
    });
  });
}

/**
 * Every single value of a result or of its diagnostics, with its meaning.
 * @param {Schema} schema
 * @param {Json} root
 * @param {Json} [pinned]
 */
export function valueList(schema, root, pinned) {
  const values = singleValues(root);
  const number = (/** @type {Json} */ value) => el('td', {class: 'number'}, formatValue(value, undefined, 6));
  const rows = values
    .slice(0, MOST_VALUES)
    .map(([pointer, value]) =>
      el(
        'tr',
        {},
        el('th', {scope: 'row'}, describe(schema, pointer)),
        number(value),
        pinned && number(valueAt(pinned, pointer)),
        el('td', {}, unitAt(schema, pointer)),
        el('td', {class: 'meaning'}, prose(schemaAt(schema, pointer).description)),
      ),
    );
  const headings = ['', 'Value', ...(pinned ? ['Pinned'] : []), 'Unit', 'Meaning'].map((text) =>
    el('th', {scope: 'col', class: ['Value', 'Pinned'].includes(text) && 'number'}, text),
  );
  return [
    rows.length > 0 && el('table', {}, el('thead', {}, el('tr', {}, headings)), el('tbody', {}, rows)),
    values.length > MOST_VALUES && el('p', {class: 'about'}, `The first ${MOST_VALUES}; the JSON has them all.`),
  ];
}
