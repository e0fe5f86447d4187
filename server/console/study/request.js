// A study as the body of a sweep or a search.

import {keysOf} from '../base/json.js';
import {schemaAt, typeOf} from '../base/schema.js';
import {abscissaOf, outputAt} from './choices.js';

/**
 * The name of an output in a sweep's result, and its heading in CSV.
 * @param {string} pointer
 */
export function outputName(pointer) {
  return keysOf(pointer).join('.');
}

/**
 * The inputs that a study of this kind uses.
 * @param {Study} study
 */
export function inputsInUse({kind, goal, inputs}) {
  return inputs.slice(0, mostInputs(kind, goal));
}

/**
 * A chart has two axes, and one equation fixes one unknown.
 * @param {Study['kind']} kind
 * @param {Study['goal']} goal
 */
export function mostInputs(kind, goal) {
  if (kind === 'grid') return 2;
  return kind === 'search' && goal === 'target' ? 1 : 8;
}

/**
 * Evenly spaced steps. Those of a whole number are rounded, and so listed.
 * @param {Varied} input
 * @param {Schema} schema
 * @returns {Json}
 */
function steps({a, b, count}, schema) {
  if (typeOf(schema) !== 'integer') return {from: a, to: b, count};
  return [...new Set(Array.from({length: count}, (_, i) => Math.round(a + ((b - a) * i) / (count - 1))))];
}

/**
 * @param {Analysis} analysis
 * @param {Study} study
 * @param {import('../form/draft.js').Draft} draft
 * @param {Answer} answer to the scenario as it stands
 * @returns {Submission}
 */
export function submissionOf(analysis, study, draft, answer) {
  const inputs = inputsInUse(study);
  const scenario = structuredClone(draft.value);
  for (const {pointer} of inputs) draft.reach(scenario, pointer);
  const each = (/** @type {(input: Varied) => Json} */ entry) =>
    Object.fromEntries(inputs.map((input) => [input.pointer, entry(input)]));
  const base = {model: analysis.model.id, analysis: analysis.id, scenario};
  if (study.kind === 'search') {
    const goal = study.goal === 'target' ? study.target : study.goal;
    const search = {...base, vary: each(({a, b}) => [a, b]), output: `/result${study.outputs[0]}`, goal};
    return {path: '/v1/searches', body: JSON.stringify(search)};
  }
  // What a series runs along may move with the inputs, so it is asked for too.
  const along = study.outputs
    .filter((pointer) => outputAt(analysis, answer.result, pointer).series)
    .flatMap((pointer) => abscissaOf(analysis, answer, pointer).pointer ?? []);
  const outputs = Object.fromEntries([...study.outputs, ...along].map((at) => [outputName(at), `/result${at}`]));
  const draws = {
    count: study.draws,
    seed: study.seed,
    inputs: each(({a, b, normal}) => ({[normal ? 'normal' : 'uniform']: [a, b]})),
  };
  const points =
    study.kind === 'draws' ? {draws} : {grid: each((input) => steps(input, schemaAt(draft.schema, input.pointer)))};
  return {path: '/v1/sweeps', body: JSON.stringify({...base, ...points, outputs})};
}
