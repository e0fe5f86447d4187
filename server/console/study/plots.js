// The charts of a sweep: lines over one input, heat maps over two, and fans and histograms for random draws.

import {formatNumber, formatValue, roundUp, withUnit} from '../base/format.js';
import {same} from '../base/json.js';
import {thinned} from '../charts/plots.js';

const MOST_LINES = 9;

/**
 * A sweep's columns, with the words for them.
 * @typedef {{axis: Axis, cells: number[]}} Input
 * @typedef {object} Watched
 * @property {string} title
 * @property {string} shortTitle
 * @property {Axis} axis
 * @property {Json[]} cells a number or a series for each point, or null
 * @property {{axis: Axis, cells?: Json[]}} [along] what a series runs along, for each point
 * @property {Json[]} [quantiles] a number or a series for each probability
 */

/** @param {Watched} output */
function valueAxis({shortTitle, axis}) {
  return {...axis, label: withUnit(shortTitle, axis.label)};
}

/**
 * @param {Cell[]} series
 * @returns {Cell[]}
 */
function positions(series) {
  return [...series.keys()];
}

/**
 * @param {Input} input
 * @param {Watched[]} outputs single values
 * @returns {Plot}
 */
function lines(input, outputs) {
  const several = outputs.length > 1;
  return {
    type: 'line',
    title: `${several ? 'Outputs' : outputs[0].title} as the input moves`,
    x: input.axis,
    y: valueAxis(outputs[0]),
    multiples: outputs.length > 2,
    panels: outputs.map(({title, axis, cells}) => ({
      ...(several ? {title, y: axis} : {title: ''}),
      traces: [{label: '', group: '', x: input.cells, y: cells}],
    })),
  };
}

/**
 * @param {Input[]} inputs
 * @param {Watched} output a series
 * @returns {Plot}
 */
function family(inputs, output) {
  const solved = [...output.cells.keys()].filter((point) => Array.isArray(output.cells[point]));
  const traces = thinned(solved, MOST_LINES).map((point) => {
    const label = inputs.map(({cells}) => formatValue(cells[point])).join(', ');
    return {
      label,
      group: label,
      x: output.along?.cells?.[point] ?? positions(output.cells[point]),
      y: output.cells[point],
    };
  });
  return {
    type: 'line',
    title: output.title,
    legend: inputs.map(({axis}) => axis.label).join(', '),
    note: solved.length > MOST_LINES ? `${MOST_LINES} of ${formatNumber(solved.length)} are drawn.` : '',
    x: output.along?.axis ?? {label: ''},
    y: valueAxis(output),
    ordered: true,
    panels: [{title: '', traces}],
  };
}

/**
 * @param {Input[]} inputs two
 * @param {Watched} output a single value
 * @returns {Plot}
 */
function heatmap([across, up], output) {
  const columns = [...new Set(across.cells)]
    .sort((a, b) => a - b)
    .map((value) => {
      const points = [...across.cells.keys()].filter((point) => across.cells[point] === value);
      points.sort((a, b) => up.cells[a] - up.cells[b]);
      const [x, y] = [up, output].map(({cells}) => points.map((point) => cells[point]));
      return {label: formatValue(value), group: '', x, y};
    });
  return {
    type: 'heatmap',
    title: output.title,
    note: output.cells.includes(null) ? 'Grey cells have no value.' : '',
    x: up.axis,
    y: across.axis,
    z: valueAxis(output),
    panels: [{title: '', traces: columns}],
  };
}

/**
 * @param {Watched} output a series
 * @param {number[]} probabilities of its quantiles, rising
 * @returns {Plot}
 */
function fan(output, probabilities) {
  const quantiles = output.quantiles ?? [];
  const along = (output.along?.cells ?? []).filter(Boolean);
  const fixed = along.length > 0 && along.every((cells) => same(cells, along[0]));
  const x = fixed ? along[0] : positions(quantiles[0]);
  const percent = (/** @type {number} */ i) => formatValue(probabilities[i], 'percent');
  const traces = probabilities.slice(0, Math.ceil(probabilities.length / 2)).map((probability, i) => {
    const j = probabilities.length - 1 - i;
    if (i === j) return {label: probability === 0.5 ? 'Median' : percent(i), group: '', x, y: quantiles[i]};
    return {label: `${percent(i)} to ${percent(j)}`, group: '', x, y: quantiles[j], low: quantiles[i]};
  });
  return {
    type: 'line',
    title: `${output.title}: range over the draws`,
    x: fixed && output.along ? output.along.axis : {label: 'Position in the series'},
    y: valueAxis(output),
    panels: [{title: '', traces}],
  };
}

/**
 * @param {Watched} output a single value
 * @param {number[]} probabilities of its quantiles
 * @returns {Plot}
 */
function histogram(output, probabilities) {
  const values = output.cells.filter((cell) => typeof cell === 'number').sort((a, b) => a - b);
  const [low, high] = [values[0], values.at(-1)];
  const width = roundUp(Math.max(high - low, 1e-6 * Math.abs(high)) / Math.min(40, Math.sqrt(values.length)) || 1e-6);
  const binOf = (/** @type {number} */ value) => Math.round(value / width) - Math.round(low / width);
  const counts = Array(binOf(high) + 1).fill(0);
  for (const value of values) counts[binOf(value)]++;
  const x = counts.map((_, bin) => Number(((Math.round(low / width) + bin) * width).toPrecision(12)));
  const quantiles = probabilities.map(
    (probability, i) =>
      `${formatValue(output.quantiles?.[i], output.axis.format)} (${formatValue(probability, 'percent')})`,
  );
  return {
    type: 'bar',
    title: `${output.title}: distribution over the draws`,
    description: `Quantiles: ${quantiles.join(', ')}.`,
    x: valueAxis(output),
    y: {label: 'Share of the draws with a value', format: 'percent'},
    panels: [{title: '', traces: [{label: '', group: '', x, y: counts.map((count) => count / values.length)}]}],
  };
}

/**
 * @param {Input[]} inputs
 * @param {Watched[]} watched
 * @param {number[]} [probabilities] of the quantiles, if the inputs were drawn at random
 * @returns {Plot[]}
 */
export function sweepPlots(inputs, watched, probabilities) {
  const outputs = watched.filter(({cells}) => cells.some((cell) => cell !== null));
  const series = outputs.filter(({cells}) => cells.some(Array.isArray));
  const single = outputs.filter((output) => !series.includes(output));
  if (probabilities) {
    return [
      ...series.map((output) => fan(output, probabilities)),
      ...single.map((output) => histogram(output, probabilities)),
    ];
  }
  const maps = inputs.length > 1 ? single.map((output) => heatmap(inputs, output)) : [];
  const overOne = inputs.length === 1 && single.length > 0 ? [lines(inputs[0], single)] : [];
  return [...maps, ...overOne, ...series.map((output) => family(inputs, output))];
}
