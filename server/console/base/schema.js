// Reads the schemas of openapi.json: follows references, merges parts, and names what a pointer points at.

import {formatNumber, words} from './format.js';
import {isObject, keysOf, member, same, valueAt} from './json.js';

/** @type {Json} */
let contract;
/** @type {WeakMap<Schema, Schema>} */
const resolved = new WeakMap();

/** @param {Json} openapi the document that references point into */
export function useContract(openapi) {
  contract = openapi;
}

/**
 * Follows the `$ref` of a parameter, response or example.
 * @param {Json} node
 * @returns {Json}
 */
export function follow(node) {
  return node?.$ref ? {...follow(valueAt(contract, node.$ref.slice(1))), ...node} : node;
}

/**
 * @param {Schema} base
 * @param {Schema} over
 * @returns {Schema}
 */
function merge(base, over) {
  const merged = {...base, ...over};
  if (base.required && over.required) merged.required = [...base.required, ...over.required];
  if (base.properties && over.properties) {
    merged.properties = {...base.properties};
    for (const [name, part] of Object.entries(over.properties)) {
      merged.properties[name] = name in base.properties ? {allOf: [base.properties[name], part]} : part;
    }
  }
  return merged;
}

/**
 * A schema with `$ref`, `allOf`, `oneOf` and `anyOf` folded in. Its children are left as they are.
 * @param {Schema} [schema]
 * @returns {Schema}
 */
export function resolve(schema = {}) {
  let whole = resolved.get(schema);
  if (!whole) {
    const {$ref, allOf = [], oneOf, anyOf, ...own} = schema;
    const branches = (oneOf ?? anyOf ?? []).map(resolve);
    const parts = [...($ref ? [valueAt(contract, $ref.slice(1))] : []), ...allOf].map(resolve);
    const types = branches.flatMap((branch) => branch.type ?? []);
    whole = [...parts, ...branches, types.length ? {type: types} : {}, own].reduce(merge);
    resolved.set(schema, whole);
  }
  return whole;
}

/**
 * A resolved schema's one type apart from null, or `any`.
 * @param {Schema} schema
 */
export function typeOf(schema) {
  const types = [schema.type ?? []].flat().filter((type) => type !== 'null');
  if (types.length === 0 && schema.enum) return typeof schema.enum[0];
  if (types.length === 0 && schema.properties) return 'object';
  return types.length === 1 ? types[0] : 'any';
}

/** @param {Schema} schema */
export function isNumeric(schema) {
  return ['number', 'integer'].includes(typeOf(schema));
}

/**
 * Whether the names of an object's members are the user's to choose.
 * @param {Schema} schema
 */
export function isMap(schema) {
  return isObject(schema.additionalProperties);
}

/**
 * The resolved schema of a member or an element.
 * @param {Schema} schema
 * @param {string} [key]
 * @returns {Schema}
 */
export function childOf(schema, key = '') {
  const parent = resolve(schema);
  const other = isMap(parent) ? parent.additionalProperties : parent.items;
  return resolve(member(parent.properties, key) ?? other);
}

/**
 * @param {Schema} schema
 * @param {string} pointer
 */
export function schemaAt(schema, pointer) {
  return keysOf(pointer).reduce(childOf, resolve(schema));
}

/**
 * A declared member's title. A name that the user chose stays as it is.
 * @param {Schema} schema
 * @param {string} key
 */
export function titleOf(schema, key) {
  return member(resolve(schema).properties, key) ? (childOf(schema, key).title ?? words(key)) : key;
}

/**
 * A pointer in words, as in "Banks › Atlas › Debt".
 * @param {Schema} schema
 * @param {string} pointer
 * @param {Json} [root] the value, whose records give their names
 */
export function describe(schema, pointer, root) {
  let [parent, value] = [resolve(schema), root];
  return keysOf(pointer)
    .map((key) => {
      value = member(value, key);
      const label = parent.items ? String(member(value, 'name') ?? Number(key) + 1) : titleOf(parent, key);
      parent = childOf(parent, key);
      return label;
    })
    .join(' › ');
}

/**
 * A number's range in words; empty if it has none.
 * @param {Schema} schema
 * @param {number} [far] bounds of this size or more are left out
 */
export function rangeOf(schema, far = Infinity) {
  const [minimum, maximum, exclusiveMinimum, exclusiveMaximum] = [
    schema.minimum,
    schema.maximum,
    schema.exclusiveMinimum,
    schema.exclusiveMaximum,
  ].map((bound) => (Math.abs(bound ?? far) < far ? bound : undefined));
  if (minimum !== undefined && maximum !== undefined) return `${formatNumber(minimum)} to ${formatNumber(maximum)}`;
  const bounds = {'at least': minimum, above: exclusiveMinimum, 'up to': maximum, below: exclusiveMaximum};
  return Object.entries(bounds)
    .flatMap(([word, bound]) => (bound === undefined ? [] : `${word} ${formatNumber(bound)}`))
    .join(', ');
}

/**
 * The span of a number's usual values: its `x-slider`, or else its range if that is closed and narrow.
 * @param {Schema} schema
 * @returns {{low: number, high: number, step: number} | undefined}
 */
export function spanOf(schema) {
  const {minimum, maximum, exclusiveMinimum, exclusiveMaximum} = schema;
  const [low, high] = schema['x-slider'] ?? [minimum ?? exclusiveMinimum ?? NaN, maximum ?? exclusiveMaximum ?? NaN];
  const whole = typeOf(schema) === 'integer';
  if (!schema['x-slider'] && !(high - low <= (whole ? 400 : 30))) return undefined;
  const step = whole ? 1 : Number(`1e${Math.floor(Math.log10((high - low) / 50))}`);
  const onGrid = (/** @type {number} */ steps) => Number((steps * step).toPrecision(12));
  const first = Math.ceil(low / step - 1e-9);
  const last = Math.floor(high / step + 1e-9);
  return {
    low: onGrid(onGrid(first) < low || low === exclusiveMinimum ? first + 1 : first),
    high: onGrid(onGrid(last) > high || high === exclusiveMaximum ? last - 1 : last),
    step,
  };
}

/**
 * A filled-in scenario less the fields that hold their declared defaults: the same scenario, as a user would write it.
 * @param {Json} value
 * @param {Schema} schema
 * @returns {Json}
 */
export function withoutDefaults(value, schema) {
  if (!isObject(value) || !schema.properties) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([name, whole]) => {
      const child = childOf(schema, name);
      const own = withoutDefaults(whole, child);
      return same(own, child.default) && !schema.required?.includes(name) ? [] : [[name, own]];
    }),
  );
}
