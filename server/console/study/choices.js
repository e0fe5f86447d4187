// What a study can vary in a scenario, and what it can watch in a result.

import {withUnit} from '../base/format.js';
import {below, isContainer, lastKey, member, parentOf, valueAt} from '../base/json.js';
import {childOf, describe, isMap, isNumeric, schemaAt, spanOf, typeOf} from '../base/schema.js';
import {drawnColumns} from '../charts/plots.js';
import {headlinesOf} from '../result/headlines.js';
import {columnOf, resultSchema, tableOf, unitAt} from '../result/tables.js';

/** A menu lists this many entries at most, and the elements of no longer a list than that. */
const MOST_CHOICES = 1500;
const LONGEST_LIST = 30;
const FIRST_OUTPUTS = 4;
const STEPS = 21;

/**
 * The pointers of a scenario's numbers, set or not.
 * @param {import('../form/draft.js').Draft} draft
 * @param {string} [pointer]
 * @param {Schema} [schema]
 * @returns {string[]}
 */
export function inputsOf(draft, pointer = '', schema = schemaAt(draft.schema, pointer)) {
  if (isNumeric(schema)) return schema.enum ? [] : [pointer];
  const value = draft.shown(pointer);
  const keys = Array.isArray(value)
    ? Object.keys(value.slice(0, LONGEST_LIST))
    : isMap(schema)
      ? draft.namesIn(pointer)
      : Object.keys(schema.properties ?? {});
  return keys.flatMap((key) => inputsOf(draft, below(pointer, key), childOf(schema, key))).slice(0, MOST_CHOICES);
}

/**
 * A range to start from: half the value in force to either side, within the span of its slider or its bounds.
 * @param {import('../form/draft.js').Draft} draft
 * @param {string} pointer
 * @returns {Varied}
 */
export function variedAt(draft, pointer) {
  const schema = schemaAt(draft.schema, pointer);
  const span = spanOf(schema);
  const value = Number(draft.shown(pointer));
  const whole = typeOf(schema) === 'integer';
  const towards = (/** @type {number | undefined} */ bound) =>
    bound === undefined ? bound : bound + (value - bound) / 10;
  const low = schema.minimum ?? towards(schema.exclusiveMinimum) ?? -Infinity;
  const high = schema.maximum ?? towards(schema.exclusiveMaximum) ?? Infinity;
  const reach = Math.abs(value) / 2;
  const inSpan = span && value >= span.low && value <= span.high;
  // With no span to go by, a value such as a discount factor is taken to belong below 1.
  const [first, last] = inSpan ? [span.low, span.high] : [low, value < 1 ? Math.min(high, (1 + value) / 2) : high];
  const ends = value
    ? [Math.max(first, value - reach), Math.min(last, value + reach)]
    : [span?.low ?? 0, span?.high ?? 1];
  const [a, b] = ends.map((end) => {
    const rounded = whole ? Math.round(end) : Number(end.toPrecision(3));
    return rounded >= low && rounded <= high ? rounded : end;
  });
  return {pointer, a, b, count: whole ? Math.min(STEPS, b - a + 1) : STEPS};
}

/**
 * @param {import('../form/draft.js').Draft} draft
 * @param {string} pointer
 * @returns {Axis}
 */
export function inputAxis({schema, value, filled}, pointer) {
  return {label: withUnit(describe(schema, pointer, filled ?? value), unitAt(schema, pointer))};
}

/**
 * @param {Json} value
 * @param {string} pointer
 * @param {Json} [parent]
 * @returns {string[]} the pointers of numbers and of series, and of each row of a short table of named rows
 */
function outputPointers(value, pointer, parent) {
  if (!isContainer(value)) return typeof value === 'number' ? [pointer] : [];
  const series = Array.isArray(value) && value.some((cell) => typeof cell === 'number');
  if (series && !(Array.isArray(member(parent, 'name')) && value.length <= LONGEST_LIST)) return [pointer];
  if (Array.isArray(value) && value.length > LONGEST_LIST) return [];
  const inner = Object.keys(value).flatMap((key) => outputPointers(value[key], below(pointer, key), value));
  return (series ? [pointer, ...inner] : inner).slice(0, MOST_CHOICES);
}

/**
 * @param {Analysis} analysis
 * @param {Json} result
 * @param {string} pointer from `result`
 * @returns {Output}
 */
export function outputAt(analysis, result, pointer) {
  const schema = resultSchema(analysis);
  const series = Array.isArray(valueAt(result, pointer));
  const headline = analysis.headlines && headlinesOf(analysis, result).find(({value}) => value === pointer);
  const unit = headline?.unit ?? unitAt(schema, pointer) ?? '';
  if (headline) {
    const {label, format} = headline;
    return {pointer, place: '', title: label, axis: {label: format ? '' : unit, format}, series};
  }
  const path = describe(schema, pointer, result).split(' › ');
  const names = valueAt(result, below(parentOf(parentOf(pointer)), 'name'));
  const row = Array.isArray(names) && schemaAt(schema, parentOf(pointer)).items && names[Number(lastKey(pointer))];
  const title = row ? `${path.at(-2)}: ${row}` : (path.at(-1) ?? '');
  const place = path.slice(0, row ? -2 : -1).join(' › ');
  return {pointer, place, title, axis: {label: unit}, series};
}

/** @param {Pick<Output, 'place' | 'title'>} output */
export function fullTitle({place, title}) {
  return place ? `${place} › ${title}` : title;
}

/**
 * @param {Analysis} analysis
 * @param {Json} result
 */
export function outputsOf(analysis, result) {
  const headlines = headlinesOf(analysis, result)
    .map(({value}) => value)
    .filter((pointer) => typeof valueAt(result, pointer) === 'number');
  return [...new Set([...headlines, ...outputPointers(result, '')])].map((pointer) =>
    outputAt(analysis, result, pointer),
  );
}

/**
 * The outputs that a study starts with: the headlines, and the first series of the first line chart.
 * @param {Analysis} analysis
 * @param {Answer} answer
 */
export function firstOutputs(analysis, answer) {
  const numbers = headlinesOf(analysis, answer.result)
    .map(({value}) => value)
    .filter((pointer) => typeof valueAt(answer.result, pointer) === 'number');
  const series = analysis.charts
    .filter(({type}) => type === 'line')
    .flatMap((spec) => {
      const table = tableOf(analysis, answer, spec.table);
      return drawnColumns(spec, table).flatMap(({name}) => table.sources[0]?.get(name) ?? []);
    });
  const outputs = [...numbers.slice(0, FIRST_OUTPUTS - 1), ...series.slice(0, 1)];
  return outputs.length ? outputs : outputPointers(answer.result, '').slice(0, 1);
}

/**
 * What a series runs along: the horizontal axis of a chart that draws its table.
 * @param {Analysis} analysis
 * @param {Answer} answer
 * @param {string} pointer
 * @returns {{axis: Axis, pointer?: string}}
 */
export function abscissaOf(analysis, answer, pointer) {
  for (const spec of analysis.charts) {
    const table = tableOf(analysis, answer, spec.table);
    const block = table.sources.find((sources) => [...sources.values()].includes(pointer));
    const x = columnOf(table, spec.x);
    const source = x && block?.get(x.name);
    if (x && source && Array.isArray(valueAt(answer.result, source))) {
      const label = spec.x_label ?? withUnit(x.title, x.unit);
      return {axis: {label, format: spec.x_format, scale: spec.x_scale}, pointer: source};
    }
  }
  return {axis: {label: 'Position in the series'}};
}
