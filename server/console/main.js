// The console: reads the contract, then shows the page that the address's fragment names.

import {readModels} from './base/catalogue.js';
import {el, fill} from './base/dom.js';
import {useContract} from './base/schema.js';
import {getJson, problemOf} from './client/api.js';
import {AnalysisPage} from './pages/analysis.js';
import {homePage} from './pages/home.js';
import {referencePage} from './pages/reference.js';

const main = /** @type {HTMLElement} */ (document.querySelector('main'));

/** @type {Page | undefined} */
let page;

/**
 * @param {string} title
 * @param {string} detail
 * @returns {Page}
 */
function apology(title, detail) {
  return {title, node: el('div', {class: 'home'}, el('h1', {}, title), el('p', {role: 'alert'}, detail))};
}

/**
 * @param {Json} contract
 * @param {Model[]} models
 * @returns {Page}
 */
function pageAtAddress(contract, models) {
  const [, path, query] = /^#?\/?([^?]*)(.*)$/.exec(location.hash) ?? [];
  if (path === '') return homePage(models);
  if (path === 'reference') return referencePage(contract);
  const analysis = models.flatMap(({analyses}) => analyses).find(({id, model}) => path === `${model.id}/${id}`);
  if (!analysis) return apology('No such page', 'This server has no such analysis. Questions lists those that it has.');
  const next = new AnalysisPage(analysis);
  next.open(new URLSearchParams(query), page);
  return next;
}

/** @param {Page} next */
function show(next) {
  page?.leave?.();
  fill(main, next.node);
  document.title = `${next.title} · macroprud`;
  if (page) main.focus();
  scrollTo(0, 0);
  page = next;
}

// A file dropped beside its target would replace the page, and the user's work with it.
for (const type of ['dragover', 'drop']) {
  addEventListener(type, (event) => {
    if (/** @type {DragEvent} */ (event).dataTransfer?.types.includes('Files')) event.preventDefault();
  });
}

try {
  const contract = await getJson('/openapi.json');
  useContract(contract);
  const models = readModels(contract);
  addEventListener('hashchange', () => show(pageAtAddress(contract, models)));
  show(pageAtAddress(contract, models));
} catch (error) {
  const {title, detail} = problemOf(error);
  show(apology(title, detail));
}
