// The scenario's side of an analysis's page: examples, the CSV drop zone, the fields, and the scenario as JSON.

import {button, el, fill, labelled, offer, openDialog, prose} from '../base/dom.js';
import {isObject} from '../base/json.js';
import {refresh} from './controls.js';
import {Draft} from './draft.js';
import {fieldsOf} from './fields.js';
import {Upload} from './upload.js';

/**
 * @param {Json} scenario
 * @param {(scenario: Json) => void} apply
 */
function editAsJson(scenario, apply) {
  const area = el('textarea', {class: 'code', rows: 18, spellcheck: 'false', 'aria-label': 'Scenario'});
  const fault = el('p', {class: 'fault', role: 'alert'});
  area.value = JSON.stringify(scenario, null, 2);
  const accept = () => {
    try {
      const edited = JSON.parse(area.value);
      if (!isObject(edited)) throw new SyntaxError('A scenario is an object, such as {}.');
      dialog.close();
      apply(edited);
    } catch (error) {
      fault.textContent = /** @type {Error} */ (error).message;
    }
  };
  const dialog = openDialog(
    'The scenario as JSON',
    area,
    fault,
    el(
      'div',
      {class: 'actions'},
      button('Cancel', () => dialog.close()),
      button('Apply', accept, {class: 'primary'}),
    ),
  );
}

export class ScenarioPanel {
  /**
   * @param {Analysis} analysis
   * @param {{solve: () => void, sweep: (pointer: string) => void}} actions
   */
  constructor(analysis, actions) {
    this.analysis = analysis;
    this.actions = actions;
    /** Whether the scenario is the user's own, and no longer an example. */
    this.own = false;
    this.draft = new Draft(analysis.scenario, () => {
      this.name('Your scenario');
      this.refresh();
      actions.solve();
    });
    this.upload = analysis.csv && new Upload(analysis, this.draft, actions.solve);
    /** @type {HTMLSelectElement} */
    this.examples = el('select', {name: 'example', onchange: () => this.loadExample(this.examples.value)});
    this.about = el('p', {class: 'about'});
    this.fields = el('div', {class: 'fields'});

    const toggle = (/** @type {string} */ text, /** @type {string} */ name) => {
      const press = () => control.setAttribute('aria-pressed', String(this.node.classList.toggle(name)));
      const control = button(text, press, {class: `toggle-${name}`, 'aria-pressed': 'false'});
      return control;
    };
    const onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      actions.solve();
    };
    /** @type {HTMLFormElement} */
    this.node = el(
      'form',
      {class: 'scenario card', 'aria-label': 'Scenario', novalidate: true, onsubmit},
      el('div', {class: 'inputs'}, labelled('Start from', this.examples), this.about, this.upload?.node, this.fields),
      el(
        'footer',
        {},
        el('button', {class: 'primary'}, 'Solve'),
        toggle('Explain', 'explained'),
        toggle('Widen', 'wide'),
        button('Edit as JSON', () => editAsJson(this.draft.value, (scenario) => this.load(scenario, 'Your scenario'))),
      ),
    );
  }

  /**
   * Says in the list of examples that the scenario is none of them.
   * @param {string} text
   */
  name(text) {
    if (this.own && this.examples.options[0].text === text) return;
    this.listExamples([['', text]], '');
    this.own = true;
    fill(this.about);
  }

  /**
   * @param {[string, string][]} first
   * @param {string} chosen
   */
  listExamples(first, chosen) {
    /** @type {[string, string][]} */
    const examples = this.analysis.examples.map(({id, summary}) => [id, summary]);
    offer(this.examples, [...first, ...examples], chosen);
  }

  /** @param {string | null} id of an example; the first if there is no such one */
  loadExample(id) {
    const example = this.analysis.examples.find((candidate) => candidate.id === id) ?? this.analysis.examples[0];
    this.own = false;
    this.listExamples([], example.id);
    fill(this.about, prose(example.description));
    this.start(example.value);
  }

  /**
   * @param {Json} scenario
   * @param {string} origin where it came from, in words
   */
  load(scenario, origin) {
    this.name(origin);
    this.start(scenario);
  }

  /** @param {Json} scenario */
  start(scenario) {
    const {draft, analysis, actions} = this;
    draft.load(scenario);
    this.upload?.clear();
    fill(
      this.fields,
      fieldsOf({draft, pointer: '', schema: analysis.scenario, label: '', sweep: actions.sweep}, analysis.firstFields),
    );
    actions.solve();
  }

  refresh() {
    refresh(this.fields);
  }

  /** @returns {Submission} */
  submission() {
    return this.upload?.submission() ?? {path: this.analysis.path, body: JSON.stringify(this.draft.value)};
  }

  /**
   * Shows the defaults that the daemon chose.
   * @param {Json} filled the scenario of the latest answer
   */
  showFilled(filled) {
    if (this.upload?.pending) {
      this.upload.accept(filled);
      this.name('Your file');
    }
    this.draft.filled = structuredClone(filled);
    this.refresh();
  }
}
