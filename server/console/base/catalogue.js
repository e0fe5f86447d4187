// The models and their analyses, as openapi.json declares them.

import {words} from './format.js';
import {follow, resolve} from './schema.js';

/** Query parameters that choose the answer's form; the rest steer the CSV reader. */
const ANSWER_OPTIONS = ['format', 'table'];

/**
 * @param {Model} model
 * @param {string} path
 * @param {Json} operation
 * @returns {Analysis}
 */
function readAnalysis(model, path, operation) {
  const content = follow(operation.requestBody).content;
  const {schema, examples = {defaults: {summary: 'Defaults', value: {}}}} = content['application/json'];
  /** @type {Json[]} */
  const parameters = (operation.parameters ?? []).map(follow);
  const name = path.slice(path.lastIndexOf('/') + 1);
  return {
    id: name,
    title: operation['x-title'] ?? words(name),
    model,
    path,
    question: operation.summary,
    description: operation.description ?? '',
    scenario: resolve(schema),
    answer: resolve(follow(operation.responses[200]).content['application/json'].schema),
    examples: Object.entries(examples).map(([id, example]) => ({id, summary: id, ...follow(example)})),
    csv: content['text/csv'],
    readerOptions: parameters.filter((option) => option.in === 'query' && !ANSWER_OPTIONS.includes(option.name)),
    tables: operation['x-tables'] ?? {},
    charts: operation['x-charts'] ?? [],
    headlines: operation['x-headlines'],
    firstFields: operation['x-first'] ?? [],
  };
}

/**
 * @param {Json} contract
 * @returns {Model[]}
 */
export function readModels(contract) {
  /** @type {Json[]} */
  const tags = contract.tags;
  return tags
    .filter((tag) => tag['x-model'])
    .map((tag) => {
      const model = {id: tag.name, description: tag.description, departures: [], ...tag['x-model']};
      model.analyses = Object.entries(contract.paths)
        .filter(([path, item]) => path.startsWith(`/v1/models/${model.id}/`) && item.post)
        .map(([path, item]) => readAnalysis(model, path, item.post));
      return model;
    });
}

/**
 * The fragment that opens an analysis.
 * @param {Analysis} analysis
 * @param {Record<string, string>} [query] an `example`, or a `scenario` as JSON
 */
export function routeTo(analysis, query) {
  return `#/${analysis.model.id}/${analysis.id}${query ? `?${new URLSearchParams(query)}` : ''}`;
}
