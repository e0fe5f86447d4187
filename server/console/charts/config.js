// A panel of a plot, as Chart.js wants it.

import {formatValue, shorten} from '../base/format.js';
import {dateScale, dateText, isDate, nameScale, numberScale} from './axes.js';
import {INK, MUTED, css} from './colours.js';
import {heatPlugin, heatmapOf} from './heatmap.js';
import {marksPlugin} from './marks.js';

/** @typedef {import('./colours.js').Colour} Colour */

/** A response that is smaller than this throughout is rounding error, and is drawn flat. */
const NOISE = 1e-12;
const MOST_TOOLTIP_LINES = 12;

/**
 * Whether a panel's bars lie flat.
 * @param {Plot} plot
 * @param {Panel} panel
 */
export function liesFlat(plot, {traces}) {
  return plot.type === 'bar' && typeof traces[0].x[0] === 'string' && !isDate(traces[0].x[0]);
}

/**
 * The axis along which a panel's rows lie: its scale, a cell's place on it, and a place in words.
 * @param {Plot} plot
 * @param {Panel} panel
 * @returns {{scale: Json, place: (cell: Cell) => number, text: (place: number) => string}}
 */
function baseAxis(plot, panel) {
  const cells = panel.traces.flatMap(({x}) => x).filter((cell) => cell !== null);
  const small = Boolean(plot.multiples);
  if (plot.type !== 'bar' && cells.every((cell) => typeof cell === 'number')) {
    const tight = plot.type === 'line' && cells.some((cell) => cell !== cells[0]);
    const scale = numberScale(plot.x, small, {whole: cells.every(Number.isInteger), tight});
    const place = (/** @type {Cell} */ cell) => (plot.x.scale && Number(cell) <= 0 ? NaN : Number(cell));
    return {scale, place, text: (x) => `${plot.x.label}: ${formatValue(x, plot.x.format, 6)}`};
  }
  if (plot.type !== 'bar' && cells.every(isDate)) {
    return {scale: dateScale(plot.x, small), place: (cell) => Date.parse(String(cell)), text: dateText};
  }
  const places = new Map([...new Set(cells)].map((cell, i) => [cell, i]));
  const names = [...places.keys()].map((cell) => formatValue(cell, plot.x.format));
  const flat = liesFlat(plot, panel);
  const scale = nameScale(flat && plot.x.label === 'Name' ? '' : plot.x.label, names, small);
  Object.assign(scale.ticks, flat ? {autoSkip: false} : {maxRotation: 0, autoSkipPadding: 16});
  return {scale, place: (cell) => places.get(/** @type {string} */ (cell)) ?? NaN, text: (i) => names[i]};
}

/**
 * @param {Plot} plot
 * @param {Trace} trace
 * @param {Colour} colour
 * @returns {Json}
 */
function styleOf(plot, {pinned, dashed, y}, colour) {
  const paint = css(colour, pinned ? 0.32 : 1);
  const common = {borderColor: paint, backgroundColor: paint};
  if (plot.type === 'bar') {
    const stack = plot.stacked ? String(Boolean(pinned)) : undefined;
    return {
      ...common,
      stack,
      maxBarThickness: 44,
      barPercentage: 0.94,
      categoryPercentage: y.length > 20 ? 0.96 : 0.78,
    };
  }
  if (plot.type === 'scatter') return {...common, borderWidth: 0, pointRadius: y.length > 200 ? 1.5 : 4};
  // A point with no neighbour has no line to show it.
  const alone = y.map((cell, i) => cell !== null && (y[i - 1] ?? y[i + 1] ?? null) === null);
  return {
    ...common,
    borderWidth: pinned ? 3.5 : y.length > 400 ? 1.25 : 2,
    borderDash: dashed ? [6, 4] : [],
    borderJoinStyle: 'round',
    pointRadius: alone.includes(true) ? alone.map((lone) => (lone ? 3 : 0)) : 0,
    pointHoverRadius: 3,
  };
}

/**
 * A dataset for each trace, and two for a band.
 * @param {Plot} plot
 * @param {Panel} panel
 * @param {Map<string, Colour>} colours
 * @param {(cell: Cell) => number} place
 * @returns {Json[]}
 */
function datasetsOf(plot, panel, colours, place) {
  const [base, value] = liesFlat(plot, panel) ? ['y', 'x'] : ['x', 'y'];
  const drawable = (/** @type {Cell} */ cell) => typeof cell === 'number' && (!plot.y.scale || cell > 0);
  return panel.traces.flatMap((trace) => {
    const colour = colours.get(trace.group) ?? [0, 0, 0];
    const points = (/** @type {Cell[]} */ cells) =>
      cells
        .map((cell, i) => ({
          [base]: trace.x[i] === null ? NaN : place(trace.x[i]),
          [value]: drawable(cell) ? cell : null,
        }))
        .filter((point) => !Number.isNaN(point[base]));
    const label = trace.pinned ? `${trace.label} (pinned)`.trim() : trace.label;
    const dataset = {label, key: trace.label, data: points(trace.y), ...styleOf(plot, trace, colour)};
    if (!trace.low) return [dataset];
    const edge = {...dataset, borderWidth: 0, backgroundColor: css(colour, 0.18)};
    return [
      {...edge, fill: '+1'},
      {...edge, data: points(trace.low)},
    ];
  });
}

/**
 * A small chart has no room beside it for its unit, which goes under its title.
 * @param {Plot} plot
 * @param {Panel} panel
 */
function subtitleOf(plot, panel) {
  return plot.multiples && !liesFlat(plot, panel) ? (panel.y ?? plot.y).label : '';
}

/**
 * The scale of the values, wide enough for the marks.
 * @param {Plot} plot
 * @param {Panel} panel
 * @returns {Json}
 */
function valueScale(plot, panel) {
  const axis = panel.y ?? plot.y;
  const whole = panel.traces.every(({y}) => y.every((cell) => cell === null || Number.isInteger(cell)));
  const label = subtitleOf(plot, panel) ? '' : axis.label;
  const scale = numberScale({...axis, label}, Boolean(plot.multiples), {whole});
  const noise = plot.multiples && panel.traces.every(({y}) => y.every((cell) => Math.abs(Number(cell)) < NOISE));
  const levels = [noise ? [-1, 1] : [], (plot.marks ?? []).flatMap(({y}) => y ?? [])].flat();
  if (levels.length === 0 || axis.scale) return scale;
  return {...scale, suggestedMin: Math.min(...levels), suggestedMax: Math.max(...levels)};
}

/**
 * @param {Plot} plot of lines, points or bars
 * @param {Panel} panel
 * @param {Map<string, Colour>} colours
 * @returns {Json} datasets and options
 */
function seriesOf(plot, panel, colours) {
  const flat = liesFlat(plot, panel);
  const [base, value] = flat ? ['y', 'x'] : ['x', 'y'];
  const {scale, place, text} = baseAxis(plot, panel);
  const stacked = plot.type === 'bar' && plot.stacked;
  const marks = (plot.marks ?? []).filter(({x}) => x === undefined || scale.type !== 'category');
  const callbacks = {
    title: (/** @type {Json[]} */ items) => (items.length ? text(items[0].raw[base]) : ''),
    label: (/** @type {Json} */ {dataset, raw}) =>
      [shorten(dataset.label, 40), formatValue(raw[value], (panel.y ?? plot.y).format, 5)].filter(Boolean).join(': '),
  };
  const crowded = panel.traces.length > MOST_TOOLTIP_LINES || plot.type === 'scatter';
  return {
    datasets: datasetsOf(plot, panel, colours, place),
    options: {
      indexAxis: base,
      marks: marks.map(({x, y, label}) => ({[base]: x, [value]: y, label})),
      layout: {padding: {top: 4, right: 8}},
      interaction: {mode: 'nearest', axis: crowded ? 'xy' : base, intersect: false},
      scales: {
        [base]: {...scale, stacked},
        [value]: {...valueScale(plot, panel), stacked, beginAtZero: plot.type === 'bar'},
      },
    },
    tooltip: {callbacks},
  };
}

/**
 * @param {Plot} plot
 * @param {Panel} panel
 * @param {Map<string, Colour>} colours
 * @returns {Json}
 */
export function configOf(plot, panel, colours) {
  Chart.defaults.color = MUTED;
  Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
  const heat = plot.type === 'heatmap';
  const {datasets, options, tooltip} = heat ? heatmapOf(plot, panel) : seriesOf(plot, panel, colours);
  const title = {display: Boolean(panel.title), text: shorten(panel.title, 60), color: INK, padding: {bottom: 2}};
  const unit = subtitleOf(plot, panel);
  const subtitle = {display: Boolean(unit), text: unit, align: 'start', font: {size: 11}, padding: {bottom: 6}};
  return {
    type: heat ? 'scatter' : plot.type,
    data: {datasets},
    plugins: [marksPlugin, heatPlugin],
    options: {
      ...options,
      animation: false,
      maintainAspectRatio: false,
      plugins: {legend: {display: false}, title: {...title, align: 'start'}, subtitle, tooltip},
    },
  };
}
