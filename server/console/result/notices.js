// What stands above a result: how the solve is going, why it was refused, and its warnings.

import {button, el, fill, prose} from '../base/dom.js';
import {words} from '../base/format.js';

const MOST_FAULTS = 20;

/** @param {Answer['warnings']} warnings */
export function warningList(warnings) {
  return warnings.map(({code, message}) => el('li', {title: code}, prose(message)));
}

export class Notices {
  /**
   * @param {HTMLElement} owner gets `data-state`: working, ready or refused
   * @param {() => void} cancel
   */
  constructor(owner, cancel) {
    this.owner = owner;
    this.stage = el('span', {role: 'status'});
    this.bar = el('progress', {max: 1, 'aria-label': 'Progress'});
    this.job = el('div', {class: 'job card', hidden: true}, this.stage, this.bar, button('Cancel', cancel));
    this.problem = el('div', {class: 'problem', role: 'alert'});
    this.node = el('div', {class: 'notices'}, this.job, this.problem);
  }

  /** @param {Job} [job] */
  working(job) {
    this.owner.dataset.state = 'working';
    if (!job) return;
    const stage = `${words(job.stage || job.status)} (${Math.floor(100 * job.progress)}%)`;
    if (this.stage.textContent !== stage) this.stage.textContent = stage;
    this.bar.value = job.progress;
    this.job.hidden = false;
    fill(this.problem);
  }

  ready() {
    this.owner.dataset.state = 'ready';
    this.job.hidden = true;
    fill(this.problem);
  }

  /**
   * @param {Problem} problem
   * @param {(pointer: string) => import('../base/dom.js').Child} place names a fault's field
   */
  refused({title, detail, errors = []}, place) {
    this.owner.dataset.state = 'refused';
    this.job.hidden = true;
    const faults = errors
      .slice(0, MOST_FAULTS)
      .map(({pointer, message}) => el('li', {}, pointer && [place(pointer), ': '], prose(message)));
    if (errors.length > MOST_FAULTS) faults.push(el('li', {}, `And ${errors.length - MOST_FAULTS} more.`));
    // A fault in a model's text is followed by its line, and a caret.
    const [sentence, ...quoted] = detail.split('\n');
    // The detail of a list of faults only repeats the first of them.
    const repeats = errors.length > 0 && detail.includes(errors[0].message);
    fill(
      this.problem,
      el('h2', {}, title),
      !repeats && el('p', {}, prose(sentence)),
      quoted.length > 0 && el('pre', {}, quoted.join('\n')),
      faults.length > 0 && el('ul', {}, faults),
    );
  }
}
