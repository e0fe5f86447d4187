// Chart.js scales for numbers, dates and names.

import {formatValue, roundUp, shorten} from '../base/format.js';
import {GRID, MUTED, RULE} from './colours.js';

const DAY_MS = 86_400_000;
const LONGEST_TITLE = 38;
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600];

/** @param {Cell} cell */
export function isDate(cell) {
  return typeof cell === 'string' && /^\d{4}-\d\d-\d\d$/.test(cell) && !Number.isNaN(Date.parse(cell));
}

/** @param {number} time */
export function dateText(time) {
  return new Date(time).toISOString().slice(0, 10);
}

/**
 * @param {string} label
 * @param {boolean} small
 * @param {boolean} [roomy] whether the label has the width of a full chart
 */
function titled(label, small, roomy) {
  // A label may be a bare unit; `bp` and the like keep their case.
  const text = label.replace(/^[a-z](?=[a-z]{2})/, (letter) => letter.toUpperCase());
  const space = text.length > (roomy ? 2 : 1) * LONGEST_TITLE ? text.indexOf(' ', text.length / 2 - 4) : -1;
  const lines = space < 0 ? text : [text.slice(0, space), text.slice(space + 1)];
  return {display: Boolean(label), text: lines, color: MUTED, font: {size: small ? 11 : 12}, padding: 2};
}

/**
 * Rounds the data's limits, so that rounding error neither adds a step to the axis nor passes for a movement.
 * @param {Json} scale
 */
function roundLimits(scale) {
  const [low, high] = [scale.min, scale.max].map((limit) => Number(limit.toPrecision(9)));
  const margin = low === high ? Math.abs(high) / 10 || 1 : 0;
  Object.assign(scale, {min: low - margin, max: high + margin});
}

/**
 * Round numbers within the data's limits. Chart.js would count from the lower limit, whatever its digits.
 * @param {Json} scale
 * @param {boolean} [whole]
 */
function buildRoundTicks(scale, whole) {
  const step = Math.max(
    whole ? 1 : 0,
    roundUp((scale.max - scale.min) / Math.max(4, Math.min(10, scale.chart.width / 65))),
  );
  const [first, last] = [Math.ceil(scale.min / step - 1e-9), Math.floor(scale.max / step + 1e-9)];
  scale.ticks = Array.from({length: last - first + 1}, (_, i) => ({
    value: Number(((first + i) * step).toPrecision(12)),
  }));
}

/**
 * Powers of ten, with 2 and 5 between them if there are few. A narrow range gets even steps.
 * @param {Json} scale
 */
function buildLogTicks(scale) {
  const [first, last] = [Math.floor(Math.log10(scale.min)), Math.ceil(Math.log10(scale.max))];
  const stride = Math.ceil((last - first) / 8) || 1;
  const values = [];
  for (let power = last; power >= first; power -= stride) {
    values.unshift(...(last - first > 3 ? [1] : [1, 2, 5]).map((lead) => Number(`${lead}e${power}`)));
  }
  const inside = values.filter((value) => value >= scale.min && value <= scale.max);
  if (inside.length > 1) scale.ticks = inside.map((value) => ({value}));
  else buildRoundTicks(scale);
}

/**
 * @param {Axis} axis
 * @param {boolean} small
 * @param {{whole?: boolean, tight?: boolean}} options whole numbers only; ending where the data end
 * @returns {Json}
 */
export function numberScale({label, format, scale}, small, {whole, tight} = {}) {
  return {
    type: scale === 'log' ? 'logarithmic' : 'linear',
    bounds: tight ? 'data' : 'ticks',
    title: titled(label, small, tight && !small),
    grid: {color: (/** @type {Json} */ {tick}) => (tick?.value === 0 && !tight ? RULE : GRID), borderColor: GRID},
    ticks: {
      callback: (/** @type {number} */ value) => formatValue(value, format, 10),
      maxTicksLimit: tight ? 12 : small ? 6 : 9,
      maxRotation: 0,
      includeBounds: false,
      precision: whole ? 0 : undefined,
      font: {size: small ? 11 : 12},
    },
    afterDataLimits: roundLimits,
    afterBuildTicks: scale ? buildLogTicks : (/** @type {Json} */ built) => tight && buildRoundTicks(built, whole),
  };
}

/**
 * The starts of years or months, or else days.
 * @param {Json} scale
 */
function buildDateTicks(scale) {
  const days = (scale.max - scale.min) / DAY_MS;
  const room = Math.max(3, Math.min(9, scale.chart.width / 90));
  const step = MONTH_STEPS.find((months) => days / 30.4 / months <= room) ?? 1200;
  const start = new Date(scale.min);
  const times = [];
  if (days < 75) {
    for (let time = scale.min; time <= scale.max; time += Math.ceil(days / room || 1) * DAY_MS) times.push(time);
  } else {
    let month = step * Math.floor((12 * start.getUTCFullYear() + start.getUTCMonth()) / step);
    for (let time = -Infinity; time <= scale.max; month += step) {
      if (time >= scale.min) times.push(time);
      time = Date.UTC(Math.floor(month / 12), month % 12);
    }
  }
  const length = days < 75 ? 10 : step < 12 ? 7 : 4;
  scale.ticks = times.map((value) => ({value, text: dateText(value).slice(0, length)}));
}

/**
 * @param {Axis} axis
 * @param {boolean} small
 * @returns {Json} over milliseconds since 1970
 */
export function dateScale(axis, small) {
  const scale = numberScale({label: axis.label}, small, {tight: true});
  const callback = (/** @type {number} */ _, /** @type {number} */ i, /** @type {Json[]} */ ticks) => ticks[i].text;
  return {...scale, ticks: {...scale.ticks, callback}, afterDataLimits: undefined, afterBuildTicks: buildDateTicks};
}

/**
 * @param {string} label
 * @param {string[]} names
 * @param {boolean} small
 * @returns {Json} over the names' indices
 */
export function nameScale(label, names, small) {
  return {
    type: 'category',
    labels: names,
    offset: true,
    title: titled(label, small),
    grid: {display: false, borderColor: GRID},
    ticks: {callback: (/** @type {number} */ i) => shorten(names[i] ?? '', 28), font: {size: small ? 11 : 12}},
  };
}
