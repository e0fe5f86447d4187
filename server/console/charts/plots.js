// Turns a chart that `x-charts` declares, and an answer, into a plot (docs/contract.md, Charts).

import {formatNumber, formatValue, withUnit} from '../base/format.js';
import {member, valueAt} from '../base/json.js';
import {schemaAt} from '../base/schema.js';
import {columnOf, resultSchema, tableOf} from '../result/tables.js';

/** More than these cannot be told apart. */
const MOST_TRACES = 40;
const MOST_BARS = 50;
const MOST_CELLS_ACROSS = 200;

/**
 * @param {string} pattern in which `*` matches any characters
 * @param {string} name
 */
function matches(pattern, name) {
  const parts = pattern.split('*').map((part) => part.replace(/[^\w]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`, 's').test(name);
}

/**
 * The columns of numbers that a chart draws.
 * @param {ChartSpec} spec
 * @param {Table} table
 */
export function drawnColumns(spec, table) {
  // A variable may share its name with the column that gives the chart its axis; that one is the first.
  const roles = [spec.x, spec.series ?? [], spec.choose ?? [], Object.keys(spec.where ?? {})].flat();
  const taken = roles.map((name) => columnOf(table, name));
  const chosen = [spec.y]
    .flat()
    .flatMap((pattern) =>
      table.columns.filter(
        (column) => matches(pattern, column.name) && !(pattern.includes('*') && taken.includes(column)),
      ),
    );
  return [...new Set(chosen)].filter(
    ({name, cells}) =>
      !spec.omit?.some((pattern) => matches(pattern, name)) && cells.some((cell) => typeof cell === 'number'),
  );
}

/**
 * Rows by the value that they have in a column, in the order of first appearance.
 * @param {number[]} rows
 * @param {Column} [column]
 */
function groupBy(rows, column) {
  /** @type {Map<Cell, number[]>} */
  const groups = new Map();
  for (const row of rows) {
    const key = column ? column.cells[row] : '';
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return groups;
}

/**
 * At most `count` items, evenly spaced, with the first and the last.
 * @template Item
 * @param {Item[]} items
 * @param {number} count
 */
export function thinned(items, count) {
  if (items.length <= count) return items;
  return Array.from({length: count}, (_, i) => items[Math.round((i * (items.length - 1)) / (count - 1))]);
}

/**
 * @param {ChartSpec} spec
 * @param {Column[]} columns
 * @param {Cell[]} [names] of the columns that an array was spread over
 * @returns {(column: Column) => string}
 */
function labeller(spec, columns, names) {
  const mixed = new Set(columns.map((column) => column.family ?? '')).size > 1;
  return ({name, title, family, part}) => {
    const named = part !== undefined && names?.[part] !== undefined;
    const own = named ? formatValue(names[part]) : title;
    const bare = !family || (!mixed && (named || part === undefined));
    return member(spec.labels, name) ?? (bare ? own : `${family}: ${own}`);
  };
}

/**
 * @param {ChartSpec} spec
 * @param {Cell} cell
 * @returns {Cell}
 */
function relabelled({labels}, cell) {
  return (typeof cell === 'string' && member(labels, cell)) || cell;
}

/**
 * @param {ChartSpec} spec
 * @param {Column[]} columns
 * @param {(column: Column) => string} labelOf
 * @param {Map<Cell, number[]>} series
 * @param {Column} x
 * @returns {Trace[]}
 */
function tracesOf(spec, columns, labelOf, series, x) {
  const isDashed = (/** @type {Column} */ column) => spec.dashed?.some((pattern) => matches(pattern, column.name));
  const solid = columns.filter((column) => !isDashed(column)).length;
  return [...series].flatMap(([value, rows]) =>
    columns.map((column) => {
      const set = formatValue(relabelled(spec, value));
      const own = set && columns.length === 1 ? '' : labelOf(column);
      const label = [set, own].filter(Boolean).join(': ');
      const [xs, ys] = [rows.map((row) => relabelled(spec, x.cells[row])), rows.map((row) => column.cells[row])];
      return {label, group: set && solid <= 1 ? set : label, x: xs, y: ys, dashed: isDashed(column)};
    }),
  );
}

/**
 * The rows to draw, in order, and what to say of those left out.
 * @param {ChartSpec} spec
 * @param {number[]} rows
 * @param {Column} x
 * @param {Column[]} columns
 */
function arrange(spec, rows, x, columns) {
  const ranked = spec.stacked ? columns : columns.slice(0, 1);
  const size = (/** @type {number} */ row) => ranked.reduce((sum, {cells}) => sum + Number(cells[row]), 0);
  const ordered = spec.sorted ? [...rows].sort((a, b) => size(b) - size(a)) : rows;
  const named = typeof x.cells[rows[0]] === 'string' && !/^\d{4}-/.test(String(x.cells[rows[0]]));
  const most = spec.type === 'heatmap' ? MOST_CELLS_ACROSS : spec.type === 'bar' && named ? MOST_BARS : Infinity;
  const places = most < rows.length ? [...groupBy(ordered, x).values()] : [];
  if (places.length <= most) return {rows: ordered, note: ''};
  const note = `The ${spec.sorted ? 'largest' : 'first'} ${most} of ${formatNumber(places.length)} rows are drawn.`;
  return {rows: places.slice(0, most).flat(), note};
}

/**
 * @param {ChartSpec} spec
 * @param {Json} result
 * @returns {Mark[]}
 */
function marksOf({marks = []}, result) {
  const read = (/** @type {number | string | undefined} */ at) => (typeof at === 'string' ? valueAt(result, at) : at);
  return marks
    .filter(({x, y}) => [x, y].every((at) => at === undefined || typeof read(at) === 'number'))
    .map(({x, y, label}) => ({x: read(x), y: read(y), label}));
}

/**
 * The label of an axis that these columns share.
 * @param {Column[]} columns
 * @param {'percent'} [format]
 */
export function axisLabel(columns, format) {
  const [{title, family, unit, part}] = columns;
  const shared = columns.every((column) => column.unit === unit) ? unit : undefined;
  // Ticks in percent say the unit themselves.
  const beside = format ? undefined : shared;
  if (columns.length === 1 && part === undefined) return withUnit(title, beside);
  return family && columns.every((column) => column.family === family) ? withUnit(family, beside) : (shared ?? '');
}

/**
 * @param {Analysis} analysis
 * @param {ChartSpec} spec
 * @param {Answer} answer
 * @param {string} [wish] the value of `choose` that the reader picked
 * @returns {Plot | undefined} nothing if the result lacks the chart's data
 */
export function plotOf(analysis, spec, answer, wish) {
  const table = tableOf(analysis, answer, spec.table);
  const [x, columns] = [columnOf(table, spec.x), drawnColumns(spec, table)];
  const tests = Object.entries(spec.where ?? {}).map(([name, value]) => ({cells: columnOf(table, name)?.cells, value}));
  const kept = [...Array(table.rows).keys()].filter((row) => tests.every(({cells, value}) => cells?.[row] === value));
  if (!x || columns.length === 0 || kept.length === 0) return undefined;

  const chooser = columnOf(table, spec.choose);
  const choices = new Map([...groupBy(kept, chooser)].map(([value, rows]) => [String(value), rows]));
  const chosen = wish !== undefined && choices.has(wish) ? wish : [...choices.keys()][0];
  const {rows, note} = arrange(spec, choices.get(chosen) ?? [], x, columns);
  const series = groupBy(rows, columnOf(table, spec.series));
  const namesAt = [spec.names ?? []].flat().find((pointer) => Array.isArray(valueAt(answer.result, pointer)));
  const names = namesAt && valueAt(answer.result, namesAt);
  const kind = spec.series
    ? columnOf(table, spec.series)?.title
    : schemaAt(resultSchema(analysis), namesAt ?? '').title;
  const labelOf = labeller(spec, columns, names);
  const first = spec.series ? [...series.keys()][0] : names?.[0];
  const ordered = typeof first === 'number';

  const most = spec.type === 'heatmap' ? MOST_CELLS_ACROSS : MOST_TRACES;
  const sets = (spec.multiples ? columns.map((column) => [column]) : [columns]).map((set) => ({
    set,
    traces: tracesOf(spec, set, labelOf, series, x),
  }));
  const crowded = sets[0].traces.length > most && `${most} of ${formatNumber(sets[0].traces.length)} series are drawn.`;
  const y = {label: spec.y_label ?? axisLabel(columns, spec.y_format), format: spec.y_format, scale: spec.y_scale};
  return {
    type: spec.type,
    title: spec.title,
    description: spec.description,
    x: {label: spec.x_label ?? axisLabel([x], spec.x_format), format: spec.x_format, scale: spec.x_scale},
    y: spec.type === 'heatmap' ? {label: spec.y_label ?? ''} : y,
    z: {label: spec.z_label ?? axisLabel(columns, spec.y_format), format: spec.y_format},
    panels: sets.map(({set, traces}) => ({
      title: spec.multiples ? labelOf(set[0]) : '',
      y: spec.multiples ? {...y, label: spec.y_label ?? set[0].unit ?? ''} : y,
      traces: (ordered ? thinned(traces, most) : traces.slice(0, most)).map((trace) =>
        spec.multiples && !spec.series ? {...trace, label: '', group: ''} : trace,
      ),
    })),
    multiples: spec.multiples,
    stacked: spec.stacked,
    ordered,
    legend: /^-?\d/.test(first) ? kind : undefined,
    marks: marksOf(spec, answer.result),
    note: [note, crowded].filter(Boolean).join(' '),
    choice: chooser && {label: chooser.title, values: [...choices.keys()], chosen},
  };
}

/**
 * Lays the pinned scenario's plot under the current one. A heat map gets it as a second panel.
 * @param {Plot} plot
 * @param {Plot} [pinned]
 * @returns {Plot}
 */
export function withPinned(plot, pinned) {
  if (!pinned || pinned.choice?.chosen !== plot.choice?.chosen) return plot;
  if (plot.type === 'heatmap') {
    return {
      ...plot,
      panels: [
        {...plot.panels[0], title: 'Current'},
        {...pinned.panels[0], title: 'Pinned'},
      ],
    };
  }
  // Dates and period numbers, for one, do not share an axis.
  if (typeof pinned.panels[0].traces[0].x[0] !== typeof plot.panels[0].traces[0].x[0]) return plot;
  const earlier = new Map(pinned.panels.map((panel) => [panel.title, panel.traces]));
  const panels = plot.panels.map((panel) => {
    const traces = (earlier.get(panel.title) ?? []).map((trace) => ({...trace, pinned: true}));
    return {...panel, traces: [...panel.traces, ...traces]};
  });
  return {...plot, panels};
}
