// A scenario as part of the page's address, and back. The address's fragment never reaches a server.

import {isObject, leaves} from '../base/json.js';
import {withoutDefaults} from '../base/schema.js';
import {Refusal, getJson} from '../client/api.js';
import {blankStudy} from '../study/form.js';

const LONGEST_SCENARIO = 1500;

/**
 * Only settings are written out. Lists and long texts are the user's data, so they stay on the server, behind its
 * tokens, and the link names their result.
 * @param {import('../result/pin.js').Solved} solved
 * @param {string} example the id of the example that the scenario is, or nothing
 * @returns {Record<string, string>}
 */
export function queryOf({answer, written}, example) {
  if (example) return {example};
  const scenario = JSON.stringify(written);
  const data = leaves(written).some(([, value]) => Array.isArray(value) || String(value).includes('\n'));
  return data || scenario.length > LONGEST_SCENARIO ? {result: answer.id} : {scenario};
}

/**
 * @param {string} text
 * @param {(value: Json) => boolean} fits
 * @returns {Json}
 */
function parse(text, fits) {
  try {
    const value = JSON.parse(text);
    if (isObject(value) && fits(value)) return value;
  } catch {
    // Refused below, like any other damage.
  }
  throw new Refusal({
    code: 'broken_link',
    title: 'This link is damaged',
    detail: 'It may have been cut short in copying.',
  });
}

/**
 * @param {Analysis} analysis
 * @param {URLSearchParams} query
 * @returns {Promise<Json>} undefined if the link holds no scenario
 */
export async function scenarioIn(analysis, query) {
  const [scenario, result] = [query.get('scenario'), query.get('result')];
  if (result === null) return scenario === null ? undefined : parse(scenario, () => true);
  return withoutDefaults(await getJson(`/v1/results/${encodeURIComponent(result)}/scenario`), analysis.scenario);
}

/**
 * @param {URLSearchParams} query
 * @returns {Study | undefined}
 */
export function studyIn(query) {
  const text = query.get('study');
  const isPointer = (/** @type {Json} */ value) => typeof value === 'string' && value.startsWith('/');
  const fits = (/** @type {Study} */ {kind, inputs, outputs}) =>
    ['grid', 'draws', 'search'].includes(kind) &&
    inputs.every(({pointer}) => isPointer(pointer)) &&
    outputs.every(isPointer);
  return text === null ? undefined : {...blankStudy(), ...parse(text, fits)};
}
