// Turns the pages of a long table.

import {button, el} from './dom.js';
import {formatNumber} from './format.js';

/**
 * @param {number} size rows on a page
 * @param {() => void} turned
 */
export function pager(size, turned) {
  let page = 0;
  const turn = (/** @type {number} */ step) => () => {
    page += step;
    turned();
  };
  const previous = button('‹', turn(-1), {'aria-label': 'Earlier rows'});
  const next = button('›', turn(1), {'aria-label': 'Later rows'});
  const place = el('span');
  const node = el('span', {class: 'pager'}, place, previous, next);
  return {
    node,

    /** @param {number} row */
    turnTo(row) {
      page = Math.floor(row / size);
    },

    /**
     * The rows of the current page.
     * @param {number} count of all rows
     */
    indices(count) {
      page = Math.max(0, Math.min(page, Math.ceil(count / size) - 1));
      const [first, end] = [page * size, Math.min(count, (page + 1) * size)];
      place.textContent = `${formatNumber(first + 1)}–${formatNumber(end)} of ${formatNumber(count)}`;
      previous.disabled = page === 0;
      next.disabled = end === count;
      node.hidden = count <= size;
      return Array.from({length: end - first}, (_, i) => first + i);
    },
  };
}
