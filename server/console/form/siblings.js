// What a form takes from the other analyses of its model.

import {isObject, valueAt} from '../base/json.js';
import {childOf} from '../base/schema.js';
import {send} from '../client/api.js';

const MOST_NAMES = 300;

/**
 * The part of a scenario that means the same to another analysis of its model, such as the banks or the model's text.
 * @param {Json} scenario
 * @param {Analysis} from
 * @param {Analysis} to
 * @returns {Json}
 */
export function carriedOver(scenario, from, to) {
  const shapeOf = (/** @type {Analysis} */ analysis, /** @type {string} */ name) => {
    const schema = childOf(analysis.scenario, name);
    return JSON.stringify([schema.type, schema.title, Object.keys(childOf(schema).properties ?? {})]);
  };
  return Object.fromEntries(Object.entries(scenario).filter(([name]) => shapeOf(from, name) === shapeOf(to, name)));
}

/**
 * For each field with `x-names`, the names and values that another analysis finds, such as a model's parameters.
 * They only help to fill the form in, so a field gets none if that analysis is refused or slow.
 * @param {Analysis} analysis
 * @param {Json} scenario
 * @returns {Promise<Json>}
 */
export async function offeredNames(analysis, scenario) {
  /** @type {Json} */
  const offered = {};
  for (const field of Object.keys(analysis.scenario.properties ?? {})) {
    const source = childOf(analysis.scenario, field)['x-names'];
    const sibling = analysis.model.analyses.find(({id}) => id === source?.analysis);
    if (!source || !sibling) continue;
    const body = JSON.stringify(carriedOver(scenario, analysis, sibling));
    const answer = await send(sibling.path, {method: 'POST', body, headers: {'Content-Type': 'application/json'}})
      .then((response) => response.json())
      .catch(() => ({}));
    const names = valueAt(answer.result, source.from);
    if (isObject(names)) offered[field] = Object.fromEntries(Object.entries(names).slice(0, MOST_NAMES));
  }
  return offered;
}
