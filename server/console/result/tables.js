// The tables that `x-tables` declares, laid out as the daemon lays out its CSV (docs/contract.md, Tables).

import {words} from '../base/format.js';
import {below, isContainer, isObject, member, parentOf, valueAt} from '../base/json.js';
import {childOf, schemaAt, titleOf} from '../base/schema.js';

/**
 * Where a block of rows gets one column.
 * @typedef {{id: string, pointer: string, value: Json, heading: Omit<Column, 'cells'>}} Source
 */

/** @typedef {Exclude<TableSpec, string>} Layout */

/** @type {WeakMap<Answer, Map<string, Table>>} */
const known = new WeakMap();

/**
 * The unit at a pointer. The members of a map or a group take its unit if they have none.
 * @param {Schema} schema
 * @param {string} pointer
 * @returns {string | undefined}
 */
export function unitAt(schema, pointer) {
  return pointer ? (schemaAt(schema, pointer)['x-unit'] ?? unitAt(schema, parentOf(pointer))) : undefined;
}

/**
 * @param {Layout} layout
 * @param {Json} result
 * @param {Schema} schema of the result
 * @param {string} key of the block's member
 * @returns {Source[]}
 */
function sourcesOf({each, columns, omit = []}, result, schema, key) {
  const own = each === undefined ? '' : below(each, key);
  const about = (/** @type {string} */ pointer) => ({
    description: schemaAt(schema, pointer).description,
    unit: unitAt(schema, pointer),
  });
  return Object.entries(columns).flatMap(([name, source]) => {
    const path = source.replace(/\/\*$/, '').replace('/{key}', () => below('', key));
    const pointer = path.startsWith('.') ? own + path.slice(1) : path;
    const value = valueAt(result, pointer);
    if (value === undefined) return [];
    if (!source.endsWith('/*')) {
      // A heading that renames its source does so because the source's own title would not tell it apart.
      const title = (pointer.endsWith(`/${name}`) && schemaAt(schema, pointer).title) || words(name);
      return [{id: name, pointer, value, heading: {name, title, ...about(pointer)}}];
    }
    const family = words(name.replace(/_?\*_?/, ' ').trim());
    return Object.keys(isObject(value) ? value : {})
      .filter((part) => !omit.includes(part))
      .map((part) => {
        const title = titleOf(schemaAt(schema, pointer), part);
        const heading = {name: name.replace('*', () => part), title, family, ...about(below(pointer, part))};
        return {id: `${source}/${part}`, pointer: below(pointer, part), value: value[part], heading};
      });
  });
}

/**
 * An array's element, or null past its end. A single value stands for all.
 * @param {Json} value
 * @param {number} index
 * @returns {Json}
 */
function pick(value, index) {
  return (Array.isArray(value) ? value[index] : value) ?? null;
}

/**
 * A column whose cells are arrays, as a column for each place in them.
 * @param {Omit<Column, 'cells'>} heading
 * @param {Json[]} cells
 * @returns {Column[]}
 */
function spread(heading, cells) {
  const width = cells.reduce((widest, cell) => (Array.isArray(cell) ? Math.max(widest, cell.length) : widest), 0);
  if (width === 0) return [{...heading, cells: cells.map((cell) => (isContainer(cell) ? null : cell))}];
  return Array.from({length: width}, (_, part) => ({
    ...heading,
    name: `${heading.name}_${part + 1}`,
    title: String(part + 1),
    family: heading.title,
    part,
    cells: cells.map((cell) => pick(cell, part)),
  }));
}

/**
 * @param {string} name
 * @param {Source[][]} blocks
 * @returns {Table}
 */
function stack(name, blocks) {
  /** @type {Map<string, {heading: Source['heading'], cells: Json[]}>} */
  const columns = new Map();
  let rows = 0;
  for (const sources of blocks) {
    const lengths = sources.flatMap(({value}) => (Array.isArray(value) ? value.length : []));
    const height = lengths.length ? Math.max(...lengths) : 1;
    for (const {id, heading, value} of sources) {
      const column = columns.get(id) ?? {heading, cells: []};
      columns.set(id, column);
      while (column.cells.length < rows) column.cells.push(null);
      for (let row = 0; row < height; row++) column.cells.push(pick(value, row));
    }
    rows += height;
  }
  for (const {cells} of columns.values()) {
    while (cells.length < rows) cells.push(null);
  }
  return {
    name,
    rows: columns.size ? rows : 0,
    columns: [...columns.values()].flatMap(({heading, cells}) => spread(heading, cells)),
    sources: blocks.map((sources) => new Map(sources.map(({heading, pointer}) => [heading.name, pointer]))),
  };
}

/**
 * @param {string} name
 * @param {TableSpec} spec
 * @param {Json} result
 * @param {Schema} schema of the result
 */
function build(name, spec, result, schema) {
  /** @type {Layout} */
  const layout = typeof spec === 'string' ? {columns: {'*': `${spec}/*`}} : spec;
  const members = layout.each === undefined ? {0: result} : valueAt(result, layout.each);
  return stack(
    name,
    Object.keys(isContainer(members) ? members : {}).map((key) => {
      const sources = sourcesOf(layout, result, schema, key);
      if (!layout.key) return sources;
      const heading = {name: layout.key, title: words(layout.key)};
      return [{id: '', pointer: '', value: key, heading}, ...sources];
    }),
  );
}

/** @param {Analysis} analysis */
export function resultSchema(analysis) {
  return childOf(analysis.answer, 'result');
}

/**
 * One of an answer's tables. It has no rows if the result lacks it.
 * @param {Analysis} analysis
 * @param {Answer} answer
 * @param {string} name
 * @returns {Table}
 */
export function tableOf(analysis, answer, name) {
  const tables = known.get(answer) ?? new Map();
  known.set(answer, tables);
  if (!tables.has(name)) {
    const spec = member(analysis.tables, name) ?? {columns: {}};
    tables.set(name, build(name, spec, answer.result, resultSchema(analysis)));
  }
  return tables.get(name);
}

/**
 * The first of these columns that a table has, with something in it.
 * @param {Table} table
 * @param {string | string[]} [names]
 */
export function columnOf(table, names = []) {
  const filled = (/** @type {Column} */ column) => column.cells.some((cell) => cell !== null);
  return [names]
    .flat()
    .flatMap((name) => table.columns.find((column) => column.name === name) ?? [])
    .find(filled);
}
