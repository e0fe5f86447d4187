// The first page: the policy questions, model by model.

import {routeTo} from '../base/catalogue.js';
import {el} from '../base/dom.js';

/** @param {Model} model */
function modelCard({title, question, citation, analyses}) {
  return el(
    'section',
    {class: 'card model'},
    el('p', {class: 'kicker'}, title),
    el('h2', {}, question),
    el(
      'ul',
      {},
      analyses.map((analysis) => el('li', {}, el('a', {href: routeTo(analysis)}, analysis.question))),
    ),
    el('p', {class: 'about'}, citation),
  );
}

/**
 * @param {Model[]} models
 * @returns {Page}
 */
export function homePage(models) {
  const node = el(
    'div',
    {class: 'home'},
    el('h1', {}, 'What would you like to know?'),
    el('p', {class: 'lede'}, 'Each question opens on a worked example. Move its inputs, or bring your own data.'),
    el('div', {class: 'models'}, models.map(modelCard)),
  );
  return {title: 'Policy questions', node};
}
