// The charts' colours, as [red, green, blue].

/** @typedef {number[]} Colour */

export const INK = '#1c2733';
export const MUTED = '#566372';
export const GRID = '#e8ecf0';
export const RULE = '#8b96a3';

/** Hues that stay apart under the common kinds of colour blindness, the most distinct first. */
const HUES = [
  [23, 94, 166],
  [217, 95, 14],
  [0, 140, 110],
  [176, 68, 140],
  [208, 160, 10],
  [86, 170, 225],
  [110, 80, 50],
  [105, 115, 128],
  [110, 70, 190],
  [140, 180, 60],
  [200, 40, 50],
  [20, 50, 80],
  [240, 150, 170],
  [90, 205, 190],
];
const STEPS = [
  [226, 170, 30],
  [70, 170, 120],
  [30, 115, 160],
  [60, 30, 110],
];
const SEQUENTIAL = [
  [243, 248, 252],
  [158, 200, 228],
  [52, 128, 190],
  [10, 48, 105],
];
const DIVERGING = [
  [160, 60, 8],
  [240, 165, 100],
  [248, 248, 246],
  [120, 175, 216],
  [12, 70, 140],
];

/**
 * @param {Colour[]} stops
 * @param {number} share from 0 to 1
 * @returns {Colour}
 */
function along(stops, share) {
  const place = Math.min(1, Math.max(0, share)) * (stops.length - 1);
  const i = Math.min(Math.floor(place), stops.length - 2);
  return stops[i].map((level, k) => Math.round(level + (place - i) * (stops[i + 1][k] - level)));
}

/**
 * @param {Colour} colour
 * @param {number} [opacity]
 */
export function css(colour, opacity = 1) {
  return `rgba(${colour.join(', ')}, ${opacity})`;
}

/**
 * A colour for each group of a plot's traces.
 * @param {Plot} plot
 * @returns {Map<string, Colour>}
 */
export function coloursOf({panels, ordered}) {
  const groups = [...new Set(panels.flatMap(({traces}) => traces.map(({group}) => group)))];
  const ramp = groups.length > HUES.length || (ordered && groups.length > 2);
  return new Map(groups.map((group, i) => [group, ramp ? along(STEPS, i / (groups.length - 1)) : HUES[i]]));
}

/**
 * A heat map's scale. Values below 0 get a second hue, and the two meet at 0.
 * @param {number} low
 * @param {number} high
 * @returns {(value: number) => Colour}
 */
export function heatScale(low, high) {
  if (high < 0) return (value) => along(DIVERGING, high > low ? (0.45 * (value - low)) / (high - low) : 0.25);
  if (low < 0) return (value) => along(DIVERGING, 0.5 + value / (2 * Math.max(-low, high)));
  return (value) => along(SEQUENTIAL, high > low ? (value - low) / (high - low) : 0.5);
}
