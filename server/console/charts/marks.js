// A Chart.js plugin that draws a plot's marks: points, and rules across the chart.

import {INK, MUTED} from './colours.js';

const LINE_HEIGHT = 14;

/**
 * Writes a label near a place, inside the chart and clear of the labels written before.
 * @param {Json} chart
 * @param {string} text
 * @param {number} x
 * @param {number} y
 * @param {{left: number, right: number, y: number}[]} written
 */
function writeLabel({ctx, chartArea}, text, x, y, written) {
  const {width} = ctx.measureText(text);
  const left = x + 7 + width > chartArea.right ? x - 7 - width : x + 7;
  const box = {left, right: left + width, y: Math.max(y - 6, chartArea.top + 12)};
  const step = box.y > (chartArea.top + chartArea.bottom) / 2 ? -LINE_HEIGHT : LINE_HEIGHT;
  const collides = () =>
    written.some(
      (other) => other.left < box.right && box.left < other.right && Math.abs(other.y - box.y) < LINE_HEIGHT,
    );
  while (collides()) box.y += step;
  written.push(box);
  ctx.setLineDash([]);
  Object.assign(ctx, {lineWidth: 3, lineJoin: 'round', strokeStyle: 'white', fillStyle: INK});
  ctx.strokeText(text, box.left, box.y);
  ctx.fillText(text, box.left, box.y);
}

/**
 * @param {Json} chart
 * @param {Mark} mark
 * @returns {[number, number] | undefined} where its label goes; nothing if it lies outside the chart
 */
function drawMark({ctx, chartArea, scales}, mark) {
  const {left, right, top, bottom} = chartArea;
  const x = mark.x === undefined ? right : scales.x.getPixelForValue(mark.x);
  const y = mark.y === undefined ? top : scales.y.getPixelForValue(mark.y);
  if (!(x >= left - 1 && x <= right + 1 && y >= top - 1 && y <= bottom + 1)) return undefined;
  ctx.beginPath();
  if (mark.x !== undefined && mark.y !== undefined) {
    ctx.arc(x, y, 4.5, 0, 2 * Math.PI);
    ctx.fillStyle = INK;
    ctx.fill();
  } else {
    ctx.setLineDash([3, 3]);
    Object.assign(ctx, {lineWidth: 1, strokeStyle: MUTED});
    ctx.moveTo(x, y);
    ctx.lineTo(mark.x === undefined ? left : x, mark.x === undefined ? y : bottom);
    ctx.stroke();
  }
  return [x, y];
}

export const marksPlugin = {
  id: 'marks',

  /** @param {Json} chart */
  afterDatasetsDraw(chart) {
    /** @type {Mark[]} */
    const marks = chart.config.options.marks ?? [];
    /** @type {{left: number, right: number, y: number}[]} */
    const written = [];
    chart.ctx.save();
    Object.assign(chart.ctx, {
      font: `11px ${Chart.defaults.font.family}`,
      textAlign: 'left',
      textBaseline: 'alphabetic',
    });
    for (const mark of marks) {
      const place = drawMark(chart, mark);
      if (place && mark.label) writeLabel(chart, mark.label, ...place, written);
    }
    chart.ctx.restore();
  },
};
