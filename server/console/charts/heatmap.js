// Heat maps. Chart.js lays out the axes and finds the cell under the pointer; a plugin paints the cells and the key.

import {formatValue} from '../base/format.js';
import {nameScale} from './axes.js';
import {INK, MUTED, css, heatScale} from './colours.js';

const KEY_WIDTH = 92;

/**
 * @typedef {object} Heat
 * @property {Trace[]} columns
 * @property {number} low
 * @property {number} high
 * @property {Axis} axis of the values
 */

/**
 * @param {Json} chart
 * @param {Heat} heat
 */
function paintCells({ctx, chartArea, scales}, {columns, low, high, axis}) {
  const colourOf = heatScale(low, high);
  const [width, height] = [chartArea.width / columns.length, chartArea.height / columns[0].y.length];
  const roomy = width > 44 && height > 17;
  ctx.textAlign = 'center';
  columns.forEach(({y: values}, column) =>
    values.forEach((value, row) => {
      const [x, y] = [scales.x.getPixelForValue(column), scales.y.getPixelForValue(row)];
      const colour = typeof value === 'number' ? colourOf(value) : [214, 214, 214];
      const [left, top] = [Math.round(x - width / 2), Math.round(y - height / 2)];
      ctx.fillStyle = css(colour);
      ctx.fillRect(
        left,
        top,
        Math.round(x + width / 2) - left - Number(roomy),
        Math.round(y + height / 2) - top - Number(roomy),
      );
      if (!roomy) return;
      ctx.fillStyle = colour[1] < 140 ? 'white' : INK;
      ctx.fillText(formatValue(value, axis.format, 3), x, y, width - 4);
    }),
  );
}

/**
 * @param {Json} chart
 * @param {Heat} heat
 */
function paintKey({ctx, chartArea, width}, {low, high, axis}) {
  const {top, height} = chartArea;
  const [left, colourOf] = [width - KEY_WIDTH + 12, heatScale(low, high)];
  for (let y = 0; y < height; y++) {
    ctx.fillStyle = css(colourOf(high - ((high - low) * y) / height));
    ctx.fillRect(left, Math.round(top) + y, 10, 1);
  }
  // Enough digits to tell the ends apart.
  const digits = Math.min(10, 3 + Math.max(0, Math.floor(Math.log10(Math.abs(high) / (high - low) || 1))));
  Object.assign(ctx, {fillStyle: MUTED, textAlign: 'left'});
  for (const share of [0, 0.5, 1]) {
    const text = formatValue(high - share * (high - low), axis.format, digits);
    ctx.fillText(text, left + 14, top + 6 + share * (height - 12), KEY_WIDTH - 42);
  }
  ctx.translate(width - 7, top + height / 2);
  ctx.rotate(-Math.PI / 2);
  ctx.textAlign = 'center';
  ctx.fillText(axis.label, 0, 0, ctx.canvas.clientHeight - 2 * top);
}

export const heatPlugin = {
  id: 'heat',

  /** @param {Json} chart */
  beforeDatasetsDraw(chart) {
    const {heat} = chart.config.options;
    if (!heat) return;
    chart.ctx.save();
    Object.assign(chart.ctx, {font: `11px ${Chart.defaults.font.family}`, textBaseline: 'middle'});
    paintCells(chart, heat);
    if (heat.low <= heat.high) paintKey(chart, heat);
    chart.ctx.restore();
  },
};

/**
 * @param {Plot} plot whose panels share one scale of colour
 * @param {Panel} panel
 * @returns {Json} datasets and options for a scatter chart
 */
export function heatmapOf(plot, {traces: columns}) {
  const values = plot.panels
    .flatMap(({traces}) => traces.flatMap(({y}) => y))
    .filter((cell) => cell !== null)
    .map(Number);
  const low = values.reduce((a, b) => Math.min(a, b), Infinity);
  const high = values.reduce((a, b) => Math.max(a, b), -Infinity);
  const rows = columns[0].x.map((cell) => formatValue(cell, plot.x.format));
  const data = columns.flatMap((_, x) => rows.map((__, y) => ({x, y})));
  const numeric = typeof columns[0].x[0] === 'number';
  const across = nameScale(
    plot.y.label,
    columns.map(({label}) => label),
    false,
  );
  if (numeric) Object.assign(across.ticks, {maxRotation: 0, autoSkipPadding: 16});
  const axis = plot.z ?? {label: '', format: plot.y.format};
  const callbacks = {
    title: (/** @type {Json[]} */ [{raw}]) => `${rows[raw.y]}, ${columns[raw.x].label}`,
    label: (/** @type {Json} */ {raw}) => formatValue(columns[raw.x].y[raw.y], axis.format, 6),
  };
  return {
    datasets: [{data, pointRadius: 0, pointHoverRadius: 0}],
    options: {
      heat: {columns, low, high, axis},
      layout: {padding: {right: KEY_WIDTH}},
      interaction: {mode: 'nearest', intersect: false},
      scales: {
        x: across,
        // Names read downwards, and numbers upwards.
        y: {...nameScale(plot.x.label, rows, false), reverse: numeric},
      },
    },
    tooltip: {callbacks, displayColors: false},
  };
}
