// The pinned scenario, and how the current one differs from it.

import {button, el} from '../base/dom.js';
import {formatValue, shorten} from '../base/format.js';
import {differences, isObject, valueAt} from '../base/json.js';
import {describe} from '../base/schema.js';

const MOST_DIFFERENCES = 8;

/**
 * An answer with the scenario that it solves, as it was written and with its defaults filled in.
 * @typedef {{answer: Answer, written: Json, filled: Json}} Solved
 */

/**
 * @param {Json} then
 * @param {Json} now
 */
function change(then, now) {
  if ([then, now].some((value) => typeof value === 'string' && value.includes('\n'))) return 'edited';
  const text = (/** @type {Json} */ value) =>
    value === undefined ? 'not set' : isObject(value) ? 'set' : shorten(formatValue(value, undefined, 8), 40);
  return `${text(then)} → ${text(now)}`;
}

/**
 * @param {Schema} schema of the scenario
 * @param {Solved} pinned
 * @param {Json} filled the current scenario
 * @param {{restore: () => void, unpin: () => void}} actions
 */
export function pinCard(schema, pinned, filled, {restore, unpin}) {
  const pointers = differences(pinned.filled, filled);
  const items = pointers
    .slice(0, MOST_DIFFERENCES)
    .map((pointer) =>
      el(
        'li',
        {},
        `${describe(schema, pointer, filled)}: `,
        el('b', {}, change(valueAt(pinned.filled, pointer), valueAt(filled, pointer))),
      ),
    );
  if (pointers.length > MOST_DIFFERENCES) items.push(el('li', {}, `and ${pointers.length - MOST_DIFFERENCES} more`));
  return el(
    'section',
    {class: 'pinned card'},
    el('h3', {}, items.length ? 'Changed since the pin' : 'Pinned'),
    el('ul', {}, items.length ? items : el('li', {}, 'Change a field or pick another example to compare.')),
    items.length > 0 && button('Go back to it', restore, {class: 'quiet'}),
    button('Unpin', unpin, {class: 'quiet'}),
  );
}
