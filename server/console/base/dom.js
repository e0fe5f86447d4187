// Builds the page's nodes. Strings only ever become text nodes, so users' text cannot turn into markup.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * An element. A property named `on…` is a listener, `true` is an attribute with no value, and `false` is none.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} [properties]
 * @param {...(Child | Child[])} children
 */
export function el(tag, properties = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (typeof value === 'function') node.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) node.setAttribute(name, value === true ? '' : String(value));
  }
  fill(node, ...children);
  return node;
}

/**
 * Replaces a node's children.
 * @param {Element} node
 * @param {...(Child | Child[])} children
 */
export function fill(node, ...children) {
  node.replaceChildren();
  for (const child of children.flat()) {
    if (child) node.append(child);
  }
}

/**
 * @param {string} text
 * @param {() => unknown} onclick
 * @param {Record<string, string | boolean | undefined>} [properties]
 */
export function button(text, onclick, properties = {}) {
  return el('button', {type: 'button', onclick, ...properties}, text);
}

/**
 * Gives a select these options, and picks `chosen` if it is among them.
 * @param {HTMLSelectElement} select
 * @param {[value: string, text: string][]} options
 * @param {string} [chosen]
 */
export function offer(select, options, chosen = select.value) {
  fill(
    select,
    options.map(([value, text]) => el('option', {value, selected: value === chosen}, text)),
  );
  return select;
}

/**
 * A control under its label.
 * @param {string} text
 * @param {HTMLElement} control
 */
export function labelled(text, control) {
  return el('label', {class: 'labelled'}, el('span', {}, text), control);
}

/**
 * Text in which `backticks` mark code.
 * @param {string} [text]
 * @returns {Child[]}
 */
export function prose(text = '') {
  return text.split(/`([^`]+)`/).map((part, i) => (i % 2 ? el('code', {}, part) : part));
}

/**
 * A closed section whose content is made when it is first opened.
 * @param {Child | Child[]} summary
 * @param {() => Child[]} content
 */
export function disclosure(summary, content) {
  const details = el('details', {}, el('summary', {}, summary));
  details.addEventListener('toggle', () => details.append(el('div', {}, content())), {once: true});
  return details;
}

/**
 * Shows a modal dialog, which removes itself when closed.
 * @param {string} title
 * @param {...Child} content
 */
export function openDialog(title, ...content) {
  const dialog = el('dialog', {'aria-label': title}, el('h2', {}, title), content);
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * Hands the user a file.
 * @param {string} name
 * @param {Blob} blob
 */
export function save(name, blob) {
  const href = URL.createObjectURL(blob);
  el('a', {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

let lastId = 0;

/** An id that no other element has. */
export function freshId() {
  return `id-${++lastId}`;
}
