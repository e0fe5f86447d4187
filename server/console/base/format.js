// Numbers and names as a reader sees them. The decimal mark is a point in every locale, as it is in the API.

/** @type {Map<number, Intl.NumberFormat>} */
const formats = new Map();

/**
 * Rounds to significant digits, but never the whole part.
 * @param {number} value
 * @param {number} [digits]
 */
export function formatNumber(value, digits = 4) {
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-4 || size >= 1e12) return Number(value.toPrecision(digits)).toExponential().replace(/^-/, '−');
  const kept = Math.max(digits, Math.floor(Math.log10(size)) + 1);
  const format = formats.get(kept) ?? new Intl.NumberFormat('en-US', {maximumSignificantDigits: kept});
  formats.set(kept, format);
  return format.format(value).replace('-', '−');
}

/**
 * @param {Json} value
 * @param {'percent'} [format]
 * @param {number} [digits]
 * @returns {string}
 */
export function formatValue(value, format, digits) {
  if (value === null || value === undefined) return '–';
  if (Array.isArray(value)) return value.length === 1 ? '1 entry' : `${formatNumber(value.length)} entries`;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value !== 'number') return typeof value === 'string' ? value : JSON.stringify(value);
  return format === 'percent' ? `${formatNumber(100 * value, digits)}%` : formatNumber(value, digits);
}

/**
 * The next step of 1, 2, 5, 10, 20 and so on.
 * @param {number} size above 0
 */
export function roundUp(size) {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([1, 2, 5].find((lead) => lead * power >= size) ?? 10);
}

/**
 * `buffer-guide` and `std_dev` as words.
 * @param {string} name
 */
export function words(name) {
  const spaced = name.replace(/[-_]/g, ' ');
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

/**
 * @param {string} title
 * @param {string} [unit]
 */
export function withUnit(title, unit) {
  return unitBeside(title, unit) ? `${title} (${unit})` : title;
}

/**
 * The unit, unless the title says it already.
 * @param {string} title
 * @param {string} [unit]
 */
export function unitBeside(title, unit) {
  const said = new Set(title.toLowerCase().split(/[\s(),]+/));
  return unit
    ?.toLowerCase()
    .split(' ')
    .every((word) => said.has(word) || said.has(word.replace(/s$/, '')))
    ? ''
    : unit;
}

/**
 * @param {string} text
 * @param {number} length
 */
export function shorten(text, length) {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
