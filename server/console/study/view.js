// Runs a sweep or a search around the page's scenario, and shows what it found.

import {button, el, fill} from '../base/dom.js';
import {formatNumber, formatValue, words} from '../base/format.js';
import {keysOf, lastKey} from '../base/json.js';
import {describe} from '../base/schema.js';
import {Figure} from '../charts/figure.js';
import {Runner} from '../client/runner.js';
import {Grid} from '../result/grid.js';
import {tile} from '../result/headlines.js';
import {Notices, warningList} from '../result/notices.js';
import {download} from '../result/share.js';
import {abscissaOf, fullTitle, inputAxis, outputAt} from './choices.js';
import {StudyForm} from './form.js';
import {sweepPlots} from './plots.js';
import {inputsInUse, outputName, submissionOf} from './request.js';

export class StudyView {
  /**
   * @param {Analysis} analysis
   * @param {import('../form/draft.js').Draft} draft
   * @param {{adopt: (inputs: Record<string, number>) => void, answered: () => void}} actions
   */
  constructor(analysis, draft, actions) {
    this.analysis = analysis;
    this.draft = draft;
    this.actions = actions;
    /** @type {{answer: Answer, submission: Submission} | undefined} what is on show */
    this.shown = undefined;
    /** @type {{study: Study, base: Answer} | undefined} what the latest request was made from */
    this.asked = undefined;
    /** @type {Figure[]} */
    this.figures = [];
    this.form = new StudyForm(analysis, draft, () => this.run());
    this.grid = new Grid(() => this.shown && download(this.shown.answer, 'csv'));
    this.headlines = el('dl', {class: 'headlines'});
    this.warnings = el('ul', {class: 'warnings', 'aria-label': 'Warnings'});
    this.charts = el('div', {class: 'figures'});
    this.result = el(
      'div',
      {class: 'result', hidden: true},
      this.headlines,
      this.warnings,
      this.charts,
      this.grid.node,
    );
    this.node = el('div', {class: 'outcome studied', hidden: true});
    /** @type {Notices} */
    this.notices = new Notices(this.node, () => this.runner.cancel());
    /** @type {Runner} */
    this.runner = new Runner({
      working: (job) => this.notices.working(job),
      answered: (answer, submission, latest) => latest && this.show(answer, submission),
      refused: (problem) => this.notices.refused(problem, (pointer) => this.placeOf(pointer)),
    });
    fill(this.node, this.form.node, this.notices.node, this.result);
  }

  run() {
    const {study, answer: base, node} = this.form;
    if (!base || study.inputs.length === 0 || study.outputs.length === 0 || !node.reportValidity()) return;
    this.asked = {study: structuredClone({...study, inputs: inputsInUse(study)}), base};
    this.runner.run(submissionOf(this.analysis, study, this.draft, base));
  }

  /** Stops the job, if there is one, and takes the last result away. */
  clear() {
    this.runner.cancel();
    this.notices.ready();
    this.asked = this.shown = undefined;
    this.result.hidden = true;
    this.draw([]);
  }

  /**
   * A fault's place in the request, in words.
   * @param {string} pointer
   */
  placeOf(pointer) {
    const input = keysOf(pointer).find((key) => key.startsWith('/'));
    return input ? describe(this.draft.schema, input, this.draft.filled) : words(lastKey(pointer));
  }

  /**
   * @param {Answer} answer
   * @param {Submission} submission
   */
  show(answer, submission) {
    if (!this.asked) return;
    const {study, base} = this.asked;
    this.shown = {answer, submission};
    this.result.hidden = false;
    this.grid.node.hidden = true;
    fill(this.headlines);
    fill(this.warnings, warningList(answer.warnings));
    if (study.kind === 'search') this.showSearch(study, base, answer.result);
    else this.showSweep(study, base, answer.result);
    this.notices.ready();
    this.actions.answered();
  }

  /**
   * @param {Study} study
   * @param {Answer} base
   * @param {Json} found
   */
  showSearch(study, base, found) {
    const {title, axis} = outputAt(this.analysis, base.result, study.outputs[0]);
    fill(
      this.headlines,
      study.inputs.map(({pointer}) =>
        tile(inputAxis(this.draft, pointer).label, formatNumber(found.inputs[pointer], 6)),
      ),
      tile(title, formatValue(found.output, axis.format, 6), {unit: axis.label}),
      el(
        'div',
        {class: 'adopt'},
        button('Show this scenario', () => this.actions.adopt(found.inputs)),
      ),
    );
    this.draw([]);
  }

  /**
   * @param {Study} study
   * @param {Answer} base
   * @param {Json} sweep
   */
  showSweep(study, base, sweep) {
    const inputs = study.inputs.map(({pointer}) => ({
      axis: inputAxis(this.draft, pointer),
      cells: sweep.inputs[pointer],
    }));
    const outputs = study.outputs.map((pointer) => {
      const {place, title, axis} = outputAt(this.analysis, base.result, pointer);
      const along = abscissaOf(this.analysis, base, pointer);
      return {
        title: fullTitle({place, title}),
        shortTitle: title,
        axis,
        cells: sweep.outputs[outputName(pointer)],
        along: {axis: along.axis, cells: along.pointer ? sweep.outputs[outputName(along.pointer)] : undefined},
        quantiles: sweep.quantiles?.[outputName(pointer)],
      };
    });
    this.draw(sweepPlots(inputs, outputs, sweep.probabilities));
    const columns = [
      ...inputs.map(({axis, cells}) => ({name: '', title: axis.label, cells})),
      ...outputs.map(({title, axis, cells}) => ({name: '', title, unit: axis.label, cells})),
      {name: '', title: 'Status', cells: sweep.status},
    ];
    this.grid.show(['points'], () => ({rows: sweep.status.length, columns}));
  }

  /** @param {Plot[]} plots */
  draw(plots) {
    while (this.figures.length < plots.length) {
      const figure = new Figure();
      this.figures.push(figure);
      this.charts.append(figure.node);
    }
    this.figures.forEach((figure, i) => figure.show(plots[i]));
  }
}
