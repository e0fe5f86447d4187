// An analysis's page: the scenario on one side, and on the other its result, or a study around it.

import {routeTo} from '../base/catalogue.js';
import {button, el, fill, prose} from '../base/dom.js';
import {keysOf} from '../base/json.js';
import {childOf, describe} from '../base/schema.js';
import {getJson, problemOf} from '../client/api.js';
import {Runner} from '../client/runner.js';
import {clearFaults, focusField, showFaults, showFaultyLine} from '../form/faults.js';
import {ScenarioPanel} from '../form/panel.js';
import {carriedOver, offeredNames} from '../form/siblings.js';
import {Notices} from '../result/notices.js';
import {pinCard} from '../result/pin.js';
import {copyAsCurl, download, shareLink} from '../result/share.js';
import {ResultView, departuresOf} from '../result/view.js';
import {inputsOf, variedAt} from '../study/choices.js';
import {StudyView} from '../study/view.js';
import {queryOf, scenarioIn, studyIn} from './routes.js';

/** @typedef {import('../result/pin.js').Solved} Solved */
/** @typedef {'result' | Study['kind']} Mode */

/** @type {[Mode, string][]} */
const MODES = [
  ['result', 'Result'],
  ['grid', 'Sweep'],
  ['draws', 'Uncertainty'],
  ['search', 'Search'],
];
/** Browsers limit how often a page may rewrite its address. */
const ADDRESS_MS = 400;

/**
 * @param {Analysis} analysis
 * @param {HTMLDetailsElement} departures
 */
function heading(analysis, departures) {
  const {model} = analysis;
  const tabs = model.analyses.map((other) =>
    el('a', {href: routeTo(other), title: other.question, 'aria-current': other === analysis && 'page'}, other.title),
  );
  return el(
    'header',
    {class: 'heading'},
    el('nav', {'aria-label': 'Analyses of this model'}, el('b', {}, model.title), tabs),
    el('h1', {}, analysis.question),
    button(
      `Where we depart from the source (${model.departures.length})`,
      () => {
        departures.open = true;
        departures.scrollIntoView();
        departures.querySelector('summary')?.focus();
      },
      {class: 'link'},
    ),
  );
}

/** @implements {Page} */
export class AnalysisPage {
  /** @param {Analysis} analysis */
  constructor(analysis) {
    this.analysis = analysis;
    this.title = analysis.question;
    /** @type {Mode} */
    this.mode = 'result';
    /** @type {(Solved & {submission: Submission}) | undefined} the latest answer, unless it is out of date */
    this.solved = undefined;
    /** @type {Solved | undefined} */
    this.pinned = undefined;
    this.addressTimer = 0;
    /** @type {ScenarioPanel} */
    this.panel = new ScenarioPanel(analysis, {solve: () => this.solve(), sweep: (pointer) => this.sweep(pointer)});
    this.view = new ResultView(analysis);
    /** @type {StudyView} */
    this.study = new StudyView(analysis, this.panel.draft, {
      adopt: (inputs) => this.adopt(inputs),
      answered: () => this.settle(),
    });
    this.pin = el('div', {class: 'pin'});
    this.outcome = el('section', {class: 'outcome', 'aria-label': 'Result'});
    /** @type {Notices} */
    this.notices = new Notices(this.outcome, () => this.runner.cancel());
    /** @type {Runner} */
    this.runner = new Runner({
      working: (job) => this.notices.working(job),
      answered: (answer, submission, latest) => this.answered(answer, submission, latest),
      refused: (problem) => this.refused(problem),
    });
    this.tabs = MODES.map(([mode, text]) => button(text, () => this.switchTo(mode)));
    this.tools = this.makeTools();
    const departures = departuresOf(analysis.model);
    this.plain = el('div', {class: 'plain'}, this.pin, this.view.node);
    fill(
      this.outcome,
      el(
        'div',
        {class: 'toolbar'},
        el('div', {class: 'modes', role: 'group', 'aria-label': 'View'}, this.tabs),
        this.tools,
      ),
      this.notices.node,
      this.plain,
      this.study.node,
      el(
        'section',
        {class: 'card notes'},
        el('h3', {}, 'What this computes'),
        el('p', {}, prose(analysis.description)),
      ),
      departures,
    );
    this.node = el('div', {class: 'analysis'}, heading(analysis, departures), this.panel.node, this.outcome);
    this.switchTo('result');
  }

  makeTools() {
    const tool = (
      /** @type {string} */ text,
      /** @type {(on: {answer: Answer, submission: Submission}) => unknown} */ use,
    ) =>
      button(
        text,
        () => {
          const shown = this.mode === 'result' ? this.solved : this.study.shown;
          if (shown) use(shown);
        },
        {class: 'quiet'},
      );
    return el(
      'div',
      {class: 'tools'},
      tool('Pin', () => this.setPin(this.solved)),
      tool('CSV', ({answer}) => download(answer, 'csv')),
      tool('JSON', ({answer}) => download(answer, 'json')),
      tool('Copy as curl', ({submission}) => copyAsCurl(submission)),
      tool('Share link', () => shareLink(this.route())),
    );
  }

  /**
   * Starts from what the address names, or else from the user's work on the page before.
   * @param {URLSearchParams} query
   * @param {Page} [previous]
   */
  async open(query, previous) {
    const {analysis, panel} = this;
    const sibling = previous instanceof AnalysisPage && previous.analysis.model === analysis.model && previous;
    const carried =
      sibling && sibling.panel.own ? carriedOver(sibling.panel.draft.value, sibling.analysis, analysis) : {};
    try {
      const [study, scenario] = [studyIn(query), await scenarioIn(analysis, query)];
      if (study) this.study.form.study = study;
      if (study) this.switchTo(study.kind);
      if (scenario) panel.load(scenario, 'From the link');
      else if (query.has('example') || Object.keys(carried).length === 0) panel.loadExample(query.get('example'));
      else panel.load(carried, 'Your scenario, carried over');
    } catch (error) {
      panel.name('Nothing yet: pick an example');
      this.refused(problemOf(error));
    }
  }

  solve() {
    this.solved = undefined;
    this.runner.run(this.panel.submission());
  }

  /**
   * @param {Answer} answer
   * @param {Submission} submission
   * @param {boolean} latest
   */
  async answered(answer, submission, latest) {
    const {panel, runner} = this;
    if (this.mode === 'result') this.view.show(answer, this.pinned?.answer);
    if (!latest) return;
    const number = runner.asked;
    clearFaults(panel.node);
    const filled = await getJson(answer.links.scenario).catch((error) => {
      if (number === runner.asked) this.refused(problemOf(error));
    });
    if (number !== runner.asked || !filled) return;
    panel.showFilled(filled);
    this.solved = {answer, submission, filled, written: structuredClone(panel.draft.value)};
    this.notices.ready();
    this.settle();
    const offered = await offeredNames(this.analysis, panel.draft.value);
    if (number !== runner.asked) return;
    panel.draft.offered = offered;
    panel.refresh();
    if (this.mode !== 'result') this.showStudy();
  }

  /** @param {Problem} problem */
  refused(problem) {
    const {node: form, draft, upload} = this.panel;
    // Until a file has been accepted the form's lists hold other data, which are not at fault.
    const inFile = (/** @type {string} */ pointer) =>
      upload?.pending && childOf(draft.schema, keysOf(pointer)[0]).items;
    clearFaults(form);
    showFaults(form, draft, {...problem, errors: problem.errors?.filter(({pointer}) => !inFile(pointer))});
    showFaultyLine(form, problem);
    this.study.clear();
    this.notices.refused(problem, (pointer) =>
      inFile(pointer)
        ? describe(draft.schema, pointer)
        : button(describe(draft.schema, pointer, draft.value), () => focusField(form, pointer), {class: 'link'}),
    );
    this.settle();
  }

  /** Brings the tools, the pin and the address into line with what is on show. */
  settle() {
    const {solved, pinned, mode} = this;
    const tools = [...this.tools.querySelectorAll('button')];
    for (const tool of tools) tool.disabled = !solved || (mode !== 'result' && !this.study.shown);
    tools[0].hidden = mode !== 'result';
    tools[1].hidden = mode === 'search';
    if (!solved) return;
    const restore = () => this.panel.load(pinned?.written, 'The pinned scenario');
    fill(
      this.pin,
      pinned && pinCard(this.analysis.scenario, pinned, solved.filled, {restore, unpin: () => this.setPin()}),
    );
    const [route, address] = [this.route(), location.hash];
    clearTimeout(this.addressTimer);
    this.addressTimer = setTimeout(
      () => location.hash === address && history.replaceState(null, '', route),
      ADDRESS_MS,
    );
  }

  route() {
    const study = this.mode !== 'result' && this.study.asked && {study: JSON.stringify(this.study.asked.study)};
    return routeTo(this.analysis, this.solved && {...queryOf(this.solved, this.panel.examples.value), ...study});
  }

  /** @param {Solved} [solved] */
  setPin(solved) {
    this.pinned = solved;
    fill(this.pin);
    if (this.view.answer) this.view.show(this.view.answer, solved?.answer);
    this.settle();
  }

  /** @param {Mode} mode */
  switchTo(mode) {
    this.mode = mode;
    this.tabs.forEach((tab, i) => tab.setAttribute('aria-pressed', String(MODES[i][0] === mode)));
    this.plain.hidden = mode !== 'result';
    this.study.node.hidden = true;
    this.study.clear();
    if (mode !== 'result') this.study.form.setKind(mode);
    if (this.solved && mode === 'result') this.view.show(this.solved.answer, this.pinned?.answer);
    if (this.solved && mode !== 'result') this.showStudy();
    this.settle();
  }

  showStudy() {
    if (!this.solved) return;
    this.study.node.hidden = false;
    this.study.form.show(this.solved.answer);
    this.study.run();
  }

  /** @param {string} pointer of a number, or of a list or table whose first number is meant */
  sweep(pointer) {
    const {draft} = this.panel;
    this.study.form.study.inputs = inputsOf(draft, pointer)
      .slice(0, 1)
      .map((input) => variedAt(draft, input));
    this.switchTo('grid');
    this.tabs[1].scrollIntoView({block: 'nearest'});
    this.study.form.node.querySelector('input')?.focus();
  }

  /** @param {Record<string, number>} inputs what a search found */
  adopt(inputs) {
    this.switchTo('result');
    for (const [pointer, value] of Object.entries(inputs)) this.panel.draft.set(pointer, value);
  }

  leave() {
    this.runner.cancel();
    this.study.clear();
    this.view.close();
    clearTimeout(this.addressTimer);
  }
}
