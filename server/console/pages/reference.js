// The API reference, written from openapi.json.

import {disclosure, el, prose} from '../base/dom.js';
import {shorten, words} from '../base/format.js';
import {childOf, follow, isMap, rangeOf, resolve, typeOf} from '../base/schema.js';

/** @typedef {import('../base/dom.js').Child} Child */

const METHODS = ['get', 'post', 'delete'];
const DEEPEST = 7;

/** @param {string} [text] paragraphs, with a blank line between them */
function paragraphs(text = '') {
  return text
    .split(/\n\s*\n/)
    .filter(Boolean)
    .map((paragraph) => el('p', {}, prose(paragraph)));
}

/**
 * @param {Schema} schema
 * @returns {string}
 */
function typeText(schema) {
  if (schema.items) return `list of ${typeText(childOf(schema))}`;
  if (isMap(schema) && !schema.properties) return `map to ${typeText(childOf(schema))}`;
  return [schema.type ?? typeOf(schema)].flat().join(' or ');
}

/**
 * @param {string} name
 * @param {Schema} schema
 * @param {boolean} [required]
 */
function fieldRow(name, schema, required) {
  const leaf = schema.items ? childOf(schema) : schema;
  const facts = [
    required && 'required',
    schema['x-unit'],
    leaf.enum?.join(' | ') ?? rangeOf(leaf),
    schema.maxItems !== undefined && `at most ${schema.maxItems} entries`,
    schema.default !== undefined && `default ${shorten(JSON.stringify(schema.default), 80)}`,
  ];
  return el(
    'tr',
    {},
    el('th', {scope: 'row'}, el('code', {}, name)),
    el('td', {}, typeText(schema)),
    el(
      'td',
      {class: 'meaning'},
      prose(schema.description ?? schema.title),
      el('small', {}, facts.filter(Boolean).join(' · ')),
    ),
  );
}

/**
 * A row for each field under a schema, named by its path.
 * @param {Schema} schema
 * @param {string} [path]
 * @param {number} [depth]
 * @returns {HTMLElement[]}
 */
function fieldRows(schema, path = '', depth = 0) {
  if (depth > DEEPEST) return [];
  if (schema.items) return fieldRows(childOf(schema), `${path}[]`, depth + 1);
  if (isMap(schema) && !schema.properties) return fieldRows(childOf(schema), `${path}.{name}`, depth + 1);
  return Object.keys(schema.properties ?? {}).flatMap((key) => {
    const [name, child] = [path ? `${path}.${key}` : key, childOf(schema, key)];
    return [fieldRow(name, child, schema.required?.includes(key)), ...fieldRows(child, name, depth + 1)];
  });
}

/** @param {HTMLElement[]} rows */
function fieldTable(rows) {
  const head = el(
    'tr',
    {},
    ['Name', 'Type', 'Meaning'].map((text) => el('th', {scope: 'col'}, text)),
  );
  return (
    rows.length > 0 && el('div', {class: 'scroller'}, el('table', {}, el('thead', {}, head), el('tbody', {}, rows)))
  );
}

/**
 * @param {Json} [content] of a request or a response, by media type
 * @returns {Child[]}
 */
function bodies(content = {}) {
  return Object.entries(content).flatMap(([type, {schema, examples = {}}]) => [
    el('p', {}, el('code', {}, type), ' ', prose(resolve(schema).description)),
    fieldTable(fieldRows(resolve(schema))),
    ...Object.entries(examples).map(([id, example]) =>
      disclosure(`Example: ${follow(example).summary ?? id}`, () => [
        el('pre', {}, JSON.stringify(follow(example).value, null, 2)),
      ]),
    ),
  ]);
}

/**
 * @param {Json} operation
 * @param {Json[]} shared the parameters of its path
 * @returns {Child[]}
 */
function operationBody({description, parameters = [], requestBody, responses}, shared) {
  const options = [...shared, ...parameters]
    .map(follow)
    .map((option) =>
      fieldRow(
        `${option.name} (${option.in})`,
        {...resolve(option.schema), description: option.description},
        option.required,
      ),
    );
  return [
    ...paragraphs(description),
    options.length > 0 && el('h3', {}, 'Parameters'),
    fieldTable(options),
    requestBody && el('h3', {}, 'Request'),
    ...bodies(follow(requestBody)?.content),
    el('h3', {}, 'Responses'),
    ...Object.entries(responses).map(([status, response]) =>
      disclosure(
        [el('b', {}, status === 'default' ? 'Otherwise' : status), ' ', ...prose(follow(response).description)],
        () => bodies(follow(response).content),
      ),
    ),
  ];
}

/**
 * @param {Json} contract
 * @returns {Page}
 */
export function referencePage({info, tags, paths}) {
  const operations = Object.entries(paths).flatMap(([path, item]) =>
    METHODS.filter((method) => item[method]).map((method) => ({path, method, item, operation: item[method]})),
  );
  const sections = tags.map((/** @type {Json} */ tag) =>
    el(
      'section',
      {class: 'card'},
      el('h2', {}, tag['x-model']?.title ?? words(tag.name)),
      paragraphs(tag.description),
      operations
        .filter(({operation}) => operation.tags?.includes(tag.name))
        .map(({path, method, item, operation}) =>
          disclosure(
            [
              el('b', {class: `method ${method}`}, method.toUpperCase()),
              el('code', {}, path),
              el('span', {}, operation.summary),
            ],
            () => operationBody(operation, item.parameters ?? []),
          ),
        ),
    ),
  );
  const node = el(
    'div',
    {class: 'reference'},
    el('h1', {}, 'API reference'),
    paragraphs(info.description),
    el(
      'p',
      {},
      `Version ${info.version}. For tools: `,
      el('a', {href: 'openapi.yaml'}, 'openapi.yaml'),
      ' or ',
      el('a', {href: 'openapi.json'}, 'openapi.json'),
      '.',
    ),
    sections,
  );
  return {title: 'API reference', node};
}
