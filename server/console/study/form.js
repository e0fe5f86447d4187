// The form of a sweep or a search: which inputs move, over what range, and which outputs to watch.

import {button, el, fill, labelled, offer} from '../base/dom.js';
import {keysOf, valueAt} from '../base/json.js';
import {describe} from '../base/schema.js';
import {firstOutputs, fullTitle, inputsOf, outputAt, outputsOf, variedAt} from './choices.js';
import {inputsInUse, mostInputs} from './request.js';

const MOST_OUTPUTS = 12;
const MOST_STEPS = 200;
const MOST_DRAWS = 100_000;

/** @returns {Study} */
export function blankStudy() {
  return {kind: 'grid', inputs: [], outputs: [], draws: 500, seed: 1, goal: 'target', target: NaN};
}

/**
 * @param {string} label
 * @param {Json} owner
 * @param {string} key of the number that the box edits
 * @param {{min?: number, max?: number, step?: number}} [range]
 */
function numberBox(label, owner, key, range) {
  const value = Number.isFinite(owner[key]) ? owner[key] : '';
  const box = el('input', {type: 'number', class: 'number', name: key, required: true, step: 'any', value, ...range});
  box.addEventListener('input', () => (owner[key] = box.valueAsNumber));
  return labelled(label, box);
}

/**
 * @param {string} name
 * @param {[string, string][]} options
 * @param {string} chosen
 * @param {(value: string) => void} pick
 */
function menu(name, options, chosen, pick) {
  const select = offer(el('select', {name}), options, chosen);
  select.addEventListener('change', () => pick(select.value));
  return select;
}

/**
 * @param {Output[]} outputs
 * @param {string} chosen
 * @param {(pointer: string) => void} pick
 */
function outputMenu(outputs, chosen, pick) {
  const select = menu('output', chosen ? [] : [['', 'Add an output…']], '', pick);
  for (const place of new Set(outputs.map((output) => output.place))) {
    select.append(
      el(
        'optgroup',
        {label: place || 'Result'},
        outputs
          .filter((output) => output.place === place)
          .map(({pointer, title, series}) => el('option', {value: pointer}, series ? `${title} (series)` : title)),
      ),
    );
  }
  select.value = chosen;
  return select;
}

export class StudyForm {
  /**
   * @param {Analysis} analysis
   * @param {import('../form/draft.js').Draft} draft
   * @param {() => void} run
   */
  constructor(analysis, draft, run) {
    this.analysis = analysis;
    this.draft = draft;
    this.run = run;
    this.study = blankStudy();
    /** @type {Answer | undefined} to the scenario as it stands; it tells which outputs there are */
    this.answer = undefined;
    const onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      run();
    };
    this.node = el('form', {class: 'study card', 'aria-label': 'Study', onsubmit});
  }

  /**
   * Fills in what the study lacks, and draws the form.
   * @param {Answer} answer
   */
  show(answer) {
    const {analysis, study, draft} = this;
    this.answer = answer;
    const search = study.kind === 'search';
    const outputs = outputsOf(analysis, answer.result).filter(({series}) => !(search && series));
    const known = new Set(outputs.map(({pointer}) => pointer));
    const offered = (/** @type {string[]} */ pointers) => pointers.filter((pointer) => known.has(pointer));
    study.outputs =
      [offered(study.outputs), offered(firstOutputs(analysis, answer)), [...known].slice(0, 1)].find(
        (pointers) => pointers.length > 0,
      ) ?? [];
    const inputs = inputsOf(draft);
    if (study.inputs.length === 0) this.addInput(inputs);
    if (search && !Number.isFinite(study.target)) this.aimAtCurrentValue();

    const focused = [...this.node.elements].indexOf(/** @type {Element} */ (document.activeElement));
    const room = study.inputs.length < Math.min(inputs.length, mostInputs(study.kind, study.goal));
    fill(
      this.node,
      inputsInUse(study).map((input, i) => this.inputRow(input, i, inputs)),
      inputs.length + study.inputs.length === 0 &&
        el('p', {class: 'about'}, 'Give the scenario a number to vary first.'),
      room && button('Vary another input', () => this.edit(() => this.addInput(inputs)), {class: 'link'}),
      el('div', {class: 'row'}, search ? this.goalRow(outputs) : this.outputRow(outputs)),
    );
    /** @type {HTMLElement | undefined} */ (this.node.elements[focused])?.focus();
  }

  /** @param {Study['kind']} kind */
  setKind(kind) {
    const {study, draft} = this;
    study.kind = kind;
    study.inputs = study.inputs.map((input) =>
      input.normal && kind !== 'draws' ? variedAt(draft, input.pointer) : input,
    );
  }

  /** @param {() => unknown} change */
  edit(change) {
    change();
    if (this.answer) this.show(this.answer);
  }

  /** @param {string[]} inputs */
  addInput(inputs) {
    const {analysis, study, draft} = this;
    const free = inputs.filter((pointer) => !study.inputs.some((input) => input.pointer === pointer));
    // The likeliest lever stands first in the form, has a fractional value, and is a setting and not a row of data.
    const promise = (/** @type {string} */ pointer) => {
      const [keys, value] = [keysOf(pointer), draft.shown(pointer)];
      const signs = [value, !keys.some((key) => /^\d+$/.test(key)), analysis.firstFields.includes(keys[0]), value % 1];
      return signs.reduce((score, sign) => 2 * score + Number(Boolean(sign)), 0);
    };
    const [next] = free.sort((a, b) => promise(b) - promise(a));
    if (next) study.inputs.push(variedAt(draft, next));
  }

  aimAtCurrentValue() {
    const value = valueAt(this.answer?.result, this.study.outputs[0] ?? '');
    this.study.target = typeof value === 'number' ? Number(value.toPrecision(3)) : 0;
  }

  /**
   * @param {Varied} input
   * @param {number} index
   * @param {string[]} inputs
   */
  inputRow(input, index, inputs) {
    const {study, draft} = this;
    const taken = study.inputs.filter((other) => other !== input).map(({pointer}) => pointer);
    /** @type {[string, string][]} */
    const options = [...new Set([...inputs, input.pointer])]
      .filter((pointer) => !taken.includes(pointer))
      .map((pointer) => [pointer, describe(draft.schema, pointer, draft.filled ?? draft.value)]);
    const replace = (/** @type {Varied[]} */ ...others) => this.edit(() => study.inputs.splice(index, 1, ...others));
    const law = menu(
      'law',
      [
        ['', 'Uniform'],
        ['normal', 'Normal'],
      ],
      input.normal ? 'normal' : '',
      (normal) => replace(normal ? asNormal(input) : variedAt(draft, input.pointer)),
    );
    return el(
      'div',
      {class: 'row'},
      labelled(
        index ? 'and' : 'Vary',
        menu('input', options, input.pointer, (pointer) => replace(variedAt(draft, pointer))),
      ),
      study.kind === 'draws' && labelled('Distribution', law),
      numberBox(input.normal ? 'Mean' : 'From', input, 'a'),
      numberBox(input.normal ? 'Std. dev.' : 'To', input, 'b'),
      study.kind === 'grid' && numberBox('Steps', input, 'count', {min: 2, max: MOST_STEPS, step: 1}),
      index > 0 && button('×', () => replace(), {class: 'icon', 'aria-label': 'Stop varying this input'}),
    );
  }

  /** @param {Output[]} outputs */
  outputRow(outputs) {
    const {study} = this;
    const chips = study.outputs.map((pointer, i) => {
      const output = outputAt(this.analysis, this.answer?.result, pointer);
      const title = `${fullTitle(output)}${output.series ? ' (series)' : ''}`;
      const remove = () => this.edit(() => study.outputs.splice(i, 1));
      return el(
        'span',
        {class: 'chip'},
        title,
        study.outputs.length > 1 && button('×', remove, {class: 'icon', 'aria-label': `Stop watching ${title}`}),
      );
    });
    const others = outputs.filter(({pointer}) => !study.outputs.includes(pointer));
    const add = outputMenu(others, '', (pointer) => this.edit(() => study.outputs.push(pointer)));
    return [
      chips.length < MOST_OUTPUTS && labelled('Watch', add),
      el('div', {class: 'chips'}, chips),
      study.kind === 'draws' && numberBox('Draws', study, 'draws', {min: 2, max: MOST_DRAWS, step: 1}),
      study.kind === 'draws' && numberBox('Seed', study, 'seed', {min: 0, step: 1}),
      el('button', {class: 'primary'}, 'Run'),
    ];
  }

  /** @param {Output[]} outputs */
  goalRow(outputs) {
    const {study} = this;
    const watch = (/** @type {string} */ pointer) =>
      this.edit(() => Object.assign(study, {outputs: [pointer], target: NaN}));
    const aim = (/** @type {string} */ goal) => this.edit(() => Object.assign(study, {goal}));
    return [
      labelled('Until', outputMenu(outputs, study.outputs[0], watch)),
      labelled(
        'Is',
        menu(
          'goal',
          [
            ['target', 'Equal to'],
            ['max', 'Highest'],
            ['min', 'Lowest'],
          ],
          study.goal,
          aim,
        ),
      ),
      study.goal === 'target' && numberBox('Target', study, 'target'),
      el('button', {class: 'primary'}, 'Run'),
    ];
  }
}

/**
 * A normal distribution that nearly always stays within a range.
 * @param {Varied} input
 * @returns {Varied}
 */
function asNormal(input) {
  const {a, b} = input;
  return {
    ...input,
    normal: true,
    a: Number(((a + b) / 2).toPrecision(6)),
    b: Number((Math.abs(b - a) / 6).toPrecision(2)),
  };
}
