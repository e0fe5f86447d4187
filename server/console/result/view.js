// An analysis's result: headlines, warnings, charts, tables, and the evidence that it is right.

import {el, fill, prose} from '../base/dom.js';
import {formatNumber} from '../base/format.js';
import {childOf} from '../base/schema.js';
import {Figure} from '../charts/figure.js';
import {plotOf, withPinned} from '../charts/plots.js';
import {Grid} from './grid.js';
import {headlineTiles, valueList} from './headlines.js';
import {warningList} from './notices.js';
import {download} from './share.js';
import {resultSchema, tableOf} from './tables.js';

/** @param {Model} model */
export function departuresOf({departures, citation}) {
  return el(
    'details',
    {class: 'card departures', open: true},
    el('summary', {}, 'Before you cite this: where we depart from the source'),
    el('p', {class: 'about'}, citation),
    el(
      'ul',
      {},
      departures.map((text) => el('li', {}, prose(text))),
    ),
  );
}

export class ResultView {
  /** @param {Analysis} analysis */
  constructor(analysis) {
    this.analysis = analysis;
    /** @type {Answer | undefined} */
    this.answer = undefined;
    /** @type {Answer | undefined} */
    this.pinned = undefined;
    this.headlines = el('dl', {class: 'headlines'});
    this.warnings = el('ul', {class: 'warnings', 'aria-label': 'Warnings'});
    /** @type {Figure[]} */
    this.figures = analysis.charts.map((_, i) => new Figure(() => this.drawFigure(i)));
    this.grid = new Grid((table) => this.answer && download(this.answer, 'csv', table));
    this.values = el('div', {class: 'scroller'});
    this.details = el(
      'details',
      {class: 'card values', ontoggle: () => this.listValues()},
      el('summary', {}, 'Every single value, and the solver’s diagnostics'),
      this.values,
    );
    this.node = el(
      'div',
      {class: 'result', hidden: true},
      this.headlines,
      this.warnings,
      el(
        'div',
        {class: 'figures'},
        this.figures.map(({node}) => node),
      ),
      this.grid.node,
      this.details,
    );
  }

  /**
   * @param {Answer} answer
   * @param {Answer} [pinned]
   */
  show(answer, pinned) {
    const {analysis} = this;
    this.answer = answer;
    this.pinned = pinned?.id === answer.id ? undefined : pinned;
    this.node.hidden = false;
    this.node.dataset.id = answer.id;
    fill(this.headlines, headlineTiles(analysis, answer, this.pinned));
    fill(this.warnings, warningList(answer.warnings));
    this.figures.forEach((_, i) => this.drawFigure(i));
    this.grid.show(Object.keys(analysis.tables), (name) => tableOf(analysis, answer, name));
    this.listValues();
  }

  /** @param {number} index */
  drawFigure(index) {
    const {analysis, answer, pinned} = this;
    const [spec, figure] = [analysis.charts[index], this.figures[index]];
    const plot = answer && plotOf(analysis, spec, answer, figure.choice.value);
    figure.show(plot && withPinned(plot, pinned && plotOf(analysis, spec, pinned, plot.choice?.chosen)));
  }

  listValues() {
    const {analysis, answer, pinned} = this;
    if (!answer || !this.details.open) return;
    const {solver_version: version, solve_seconds: seconds} = answer.provenance;
    fill(
      this.values,
      valueList(resultSchema(analysis), answer.result, pinned?.result),
      el('h3', {}, 'Diagnostics'),
      valueList(childOf(analysis.answer, 'diagnostics'), answer.diagnostics),
      el(
        'p',
        {class: 'about'},
        `Solved in ${formatNumber(1000 * seconds, 2)} ms by solver ${version}. Id: `,
        el('code', {}, answer.id),
      ),
    );
  }

  close() {
    for (const figure of this.figures) figure.show();
  }
}
