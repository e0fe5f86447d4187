// Tables of a result, a page at a time.

import {button, el, fill, offer} from '../base/dom.js';
import {formatNumber, formatValue, unitBeside, words} from '../base/format.js';
import {pager} from '../base/pager.js';

const PAGE_ROWS = 15;
const MOST_COLUMNS = 100;
const DIGITS = 6;

/** @param {Column} column */
function heading({title, family, unit, description, cells, part}) {
  const numeric = cells.some((cell) => typeof cell === 'number');
  const text = family ? `${family}${part === undefined ? ':' : ''} ${title}` : title;
  const below = unitBeside(text, unit) ?? '';
  const node = el('th', {scope: 'col', title: description, class: numeric && 'number'}, text, el('small', {}, below));
  // Wide enough for the title and the unit to take about two lines each.
  node.style.minWidth = `${Math.max(text.length, below.length) / 2 + 6}ch`;
  return node;
}

/** @param {Cell} value */
function cellOf(value) {
  const numeric = typeof value === 'number';
  return el(
    'td',
    {class: (numeric || value === null) && 'number', title: numeric && String(value)},
    formatValue(value, undefined, DIGITS),
  );
}

export class Grid {
  /** @param {(table: string) => void} download fetches a table as CSV */
  constructor(download) {
    /** @type {(name: string) => Pick<Table, 'rows' | 'columns'>} */
    this.read = () => ({rows: 0, columns: []});
    this.menu = el('select', {'aria-label': 'Table', onchange: () => this.draw()});
    this.table = el('table');
    this.note = el('span', {class: 'about'});
    this.pages = pager(PAGE_ROWS, () => this.draw());
    this.node = el(
      'section',
      {class: 'card grid'},
      el(
        'header',
        {},
        el('h3', {}, 'Table'),
        this.menu,
        this.note,
        this.pages.node,
        button('CSV', () => download(this.menu.value), {class: 'quiet', 'aria-label': 'Download this table as CSV'}),
      ),
      el('div', {class: 'scroller', tabindex: 0, role: 'group', 'aria-label': 'Rows of the table'}, this.table),
    );
  }

  /**
   * @param {string[]} names
   * @param {Grid['read']} read
   */
  show(names, read) {
    this.read = read;
    this.node.hidden = names.length === 0;
    this.menu.hidden = names.length < 2;
    offer(
      this.menu,
      names.map((name) => [name, words(name)]),
    );
    this.draw();
  }

  draw() {
    const {rows, columns: all} = this.read(this.menu.value);
    const columns = all.slice(0, MOST_COLUMNS);
    const cut = `The first ${MOST_COLUMNS} of ${formatNumber(all.length)} columns; the CSV has them all.`;
    this.note.textContent = rows === 0 ? 'No rows in this result.' : all.length > MOST_COLUMNS ? cut : '';
    fill(
      this.table,
      el('thead', {}, el('tr', {}, columns.map(heading))),
      el(
        'tbody',
        {},
        this.pages.indices(rows).map((row) =>
          el(
            'tr',
            {},
            columns.map(({cells}) => cellOf(cells[row])),
          ),
        ),
      ),
    );
  }
}
