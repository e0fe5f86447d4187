// A figure as one picture for a report: its heading, its legend and its panels, on white.

import {el} from '../base/dom.js';
import {INK} from './colours.js';

const SHARPNESS = 2;
const MARGIN = 16;
const LINE_HEIGHT = 20;
const SWATCH = 18;

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {import('./figure.js').LegendEntry} entry
 * @param {number} x
 * @param {number} y
 */
function drawEntry(pen, {label, colour, shape}, x, y) {
  if (shape === 'none') {
    pen.fillText(label, x, y);
    return;
  }
  Object.assign(pen, {strokeStyle: colour, lineWidth: shape === 'block' ? 10 : 2.5, fillStyle: INK});
  pen.setLineDash(shape === 'dashed' ? [5, 3] : []);
  pen.beginPath();
  pen.moveTo(x, y);
  pen.lineTo(x + SWATCH, y);
  pen.stroke();
  pen.fillText(label, x + SWATCH + 6, y);
}

/**
 * @param {string} heading
 * @param {import('./figure.js').LegendEntry[]} legend
 * @param {HTMLElement} panels the element that holds the charts
 * @param {Json[]} charts
 */
export function pictureOf(heading, legend, panels, charts) {
  const frame = panels.getBoundingClientRect();
  const picture = el('canvas');
  const pen = /** @type {CanvasRenderingContext2D} */ (picture.getContext('2d'));
  const font = `12px ${Chart.defaults.font.family}`;
  pen.font = font;
  let [x, y] = [0, 1.5 * LINE_HEIGHT];
  const places = legend.map(({label}) => {
    const width = SWATCH + 22 + pen.measureText(label).width;
    if (x > 0 && x + width > frame.width) [x, y] = [0, y + LINE_HEIGHT];
    x += width;
    return [x - width, y];
  });
  const top = legend.length ? y + LINE_HEIGHT : y;

  picture.width = SHARPNESS * (frame.width + 2 * MARGIN);
  picture.height = SHARPNESS * (frame.height + top + 2 * MARGIN);
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, picture.width, picture.height);
  pen.setTransform(SHARPNESS, 0, 0, SHARPNESS, SHARPNESS * MARGIN, SHARPNESS * MARGIN);
  Object.assign(pen, {font: `600 15px ${Chart.defaults.font.family}`, fillStyle: INK, textBaseline: 'middle'});
  pen.fillText(heading, 0, 8, frame.width);
  pen.font = font;
  legend.forEach((entry, i) => drawEntry(pen, entry, places[i][0], places[i][1]));
  for (const chart of charts) {
    const box = chart.canvas.getBoundingClientRect();
    chart.options.devicePixelRatio = SHARPNESS;
    chart.resize();
    pen.drawImage(chart.canvas, box.left - frame.left, top + box.top - frame.top, box.width, box.height);
  }
  return picture;
}
