// Values as the text of an input, and back. Text that cannot be read is sent as it is, so that the daemon's own
// message about it appears beside the field; nothing is guessed.

import {childOf, isNumeric, typeOf} from '../base/schema.js';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/**
 * @param {string} text
 * @returns {Json} the text itself if it is not JSON
 */
function readJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/**
 * @param {string} text
 * @returns {number | string}
 */
export function readNumber(text) {
  const plain = text.trim().replace(/^−/, '-');
  return NUMBER.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : text;
}

/**
 * A comma between digits separates only where nothing else does: in a pasted column it is a decimal comma.
 * @param {string} text
 * @param {Schema} item
 */
function splitList(text, item) {
  if (typeOf(item) === 'array') return text.split(/[;\n]/);
  if (!isNumeric(item)) return text.split(/[,\t\n]/);
  return text.split(/[\s;]/.test(text) ? /,?[\s;]+|,$/ : ',');
}

/**
 * @param {string} text
 * @param {Schema} schema
 * @returns {Json} undefined for no text
 */
export function readValue(text, schema) {
  const trimmed = text.trim();
  const type = typeOf(schema);
  if (trimmed === '') return undefined;
  if (trimmed === 'none' && [schema.type].flat().includes('null')) return null;
  if (type === 'string') return trimmed;
  if (isNumeric(schema)) return readNumber(trimmed);
  if (type !== 'array' || trimmed.startsWith('[')) return readJson(trimmed);
  const item = childOf(schema);
  return splitList(trimmed, item)
    .map((part) => readValue(part, item))
    .filter((value) => value !== undefined);
}

/**
 * @param {Json} value
 * @param {Schema} schema
 * @param {string} [rowBreak] what parts a matrix's rows
 * @returns {string}
 */
export function writeValue(value, schema, rowBreak = '; ') {
  if (value === undefined) return '';
  if (value === null) return 'none';
  if (typeof value !== 'object') return String(value);
  const plain = (/** @type {Json} */ item) =>
    item === null || typeof item === 'number' || (typeof item === 'string' && !/^\[|[,\t\n]/.test(item));
  if (!Array.isArray(value) || !value.flat().every(plain)) return JSON.stringify(value);
  const item = childOf(schema);
  return value.map((part) => writeValue(part, item)).join(Array.isArray(value[0]) ? rowBreak : ', ');
}
