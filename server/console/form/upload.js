// The drop zone for CSV. The daemon reads the file, and the form takes its data from the scenario that comes back.
// Until the file has been accepted it stays attached, so that a change of option or field sends it again.

import {button, disclosure, el, prose, save} from '../base/dom.js';
import {words} from '../base/format.js';
import {isContainer, keysOf, member} from '../base/json.js';
import {resolve, withoutDefaults} from '../base/schema.js';
import {Draft} from './draft.js';
import {fieldsOf} from './fields.js';
import {filePicker} from './files.js';
import {refresh} from './controls.js';

/**
 * The reader's options as the schema of a group.
 * @param {Analysis} analysis
 * @returns {Schema}
 */
function optionsSchema({readerOptions}) {
  const properties = readerOptions.map(({name, description, schema}) => [
    name,
    {title: words(name), description, ...resolve(schema)},
  ]);
  return {properties: Object.fromEntries(properties)};
}

/** @param {Analysis} analysis */
function layoutHelp({id, csv}) {
  const sample = csv?.example;
  return disclosure('Layout of the file', () => [
    el('p', {class: 'help'}, prose(resolve(csv?.schema).description)),
    sample && el('pre', {}, sample.split('\n').slice(0, 6).join('\n')),
    sample && button('Download a sample', () => save(`${id}-sample.csv`, new Blob([sample])), {class: 'link'}),
  ]);
}

export class Upload {
  /**
   * @param {Analysis} analysis
   * @param {Draft} draft
   * @param {() => void} solve
   */
  constructor(analysis, draft, solve) {
    this.analysis = analysis;
    this.draft = draft;
    /** @type {File | undefined} */
    this.file = undefined;
    /** Whether the file has yet to be accepted. */
    this.pending = false;
    this.caption = el('span');
    this.detach = button(
      'Remove',
      () => {
        this.clear();
        solve();
      },
      {class: 'link'},
    );

    const attach = (/** @type {File | undefined} */ file) => {
      if (!file) return;
      this.file = file;
      this.pending = true;
      this.caption.textContent = file.name;
      this.detach.hidden = false;
      solve();
    };
    const schema = optionsSchema(analysis);
    this.options = new Draft(schema, () => {
      refresh(this.node);
      attach(this.file);
    });
    const zone = el('div', {class: 'drop'}, this.caption, this.detach);
    zone.append(filePicker('Choose a file…', zone, attach));
    /** @type {HTMLElement} */
    this.node = el(
      'div',
      {class: 'upload'},
      zone,
      layoutHelp(analysis),
      el(
        'details',
        {},
        el('summary', {}, 'Reading options'),
        fieldsOf({draft: this.options, pointer: '', schema, label: ''}),
      ),
    );
    this.clear();
  }

  clear() {
    this.file = undefined;
    this.pending = false;
    this.caption.textContent = 'Drop a CSV file here';
    this.detach.hidden = true;
  }

  /**
   * The single values that the user set, which go with the file. An example's belong to the example's data.
   * @returns {[string, Json][]}
   */
  settings() {
    const {draft} = this;
    const inList = (/** @type {string} */ pointer) => Array.isArray(member(draft.value, keysOf(pointer)[0]));
    return [...draft.edited]
      .filter((pointer) => draft.has(pointer) && !inList(pointer) && !isContainer(draft.shown(pointer)))
      .map((pointer) => [pointer, draft.shown(pointer)]);
  }

  /** @returns {Submission | undefined} */
  submission() {
    if (!this.file || !this.pending) return undefined;
    const query = new URLSearchParams(this.settings().map(([pointer, value]) => [keysOf(pointer).join('.'), value]));
    for (const [name, values] of Object.entries(this.options.value)) {
      for (const value of [values].flat()) query.append(name, value);
    }
    return {path: `${this.analysis.path}?${query}`.replaceAll('+', '%20'), body: this.file};
  }

  /**
   * Makes the scenario that the daemon read from the file the draft, so that later edits need no upload.
   * @param {Json} filled
   */
  accept(filled) {
    this.draft.value = structuredClone(withoutDefaults(filled, this.draft.schema));
    this.pending = false;
    this.detach.hidden = true;
    this.caption.textContent = `Read from ${this.file?.name}`;
  }
}
