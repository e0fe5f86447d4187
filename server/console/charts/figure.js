// A plot on the page: its heading, its legend and a canvas for each panel. Canvases are kept from one answer to the
// next, so that a slider redraws without a flicker.

import {button, el, fill, labelled, offer, prose, save} from '../base/dom.js';
import {shorten} from '../base/format.js';
import {coloursOf, css} from './colours.js';
import {configOf, liesFlat} from './config.js';
import {pictureOf} from './picture.js';

const FIRST_PANELS = 12;
const MORE_PANELS = 24;

/**
 * @typedef {object} LegendEntry
 * @property {string} label
 * @property {string} colour
 * @property {'line' | 'dashed' | 'block' | 'none'} shape
 * @property {boolean} [fixed] whether it only explains, and switches no trace
 */

/**
 * @param {Plot} plot
 * @returns {LegendEntry[]}
 */
function legendOf(plot) {
  if (plot.type === 'heatmap') return [];
  const colours = coloursOf(plot);
  const traces = plot.panels.flatMap((panel) => panel.traces);
  const shape = plot.type === 'line' ? 'line' : 'block';
  /** @type {Map<string, LegendEntry>} */
  const entries = new Map();
  let bands = 0;
  for (const {label, group, dashed, low, pinned} of traces) {
    if (!label || entries.has(label)) continue;
    // Bands lie on top of each other, so each inner one is darker.
    const colour = css(colours.get(group) ?? [], low ? 1 - 0.82 ** ++bands : pinned ? 0.32 : 1);
    entries.set(label, {label, colour, shape: low ? 'block' : dashed ? 'dashed' : shape});
  }
  const listed = entries.size > 1 || plot.multiples ? [...entries.values()] : [];
  if (plot.legend && listed.length) listed.unshift({label: `${plot.legend}:`, colour: '', shape: 'none', fixed: true});
  if (!traces.some(({pinned}) => pinned)) return listed;
  const pale = css(colours.size === 1 ? [...colours.values()][0] : [60, 70, 85], 0.32);
  return [...listed, {label: 'Pale: pinned scenario', colour: pale, shape: 'block', fixed: true}];
}

/**
 * Whether a heat map's rows are names, each of which needs room for its label.
 * @param {Plot} plot
 */
function isOfNames({panels}) {
  return typeof panels[0].traces[0].x[0] === 'string';
}

/**
 * @param {Plot} plot
 * @param {Panel} panel
 * @returns {number} pixels
 */
function heightOf(plot, panel) {
  const rows = new Set(panel.traces.flatMap(({x}) => x)).size;
  if (plot.type === 'heatmap') return isOfNames(plot) ? Math.max(280, Math.min(640, 110 + 24 * rows)) : 340;
  if (!liesFlat(plot, panel)) return plot.multiples ? 195 : 300;
  const bars = plot.stacked ? 1 + Number(panel.traces.some(({pinned}) => pinned)) : panel.traces.length;
  return Math.max(plot.multiples ? 150 : 190, Math.min(1400, 80 + rows * (12 + 9 * bars)));
}

export class Figure {
  /** @param {() => void} [chosen] called when the reader picks another value of the plot's choice */
  constructor(chosen) {
    /** @type {Plot | undefined} */
    this.plot = undefined;
    /** @type {Json[]} */
    this.charts = [];
    /** @type {Set<string>} the traces that the reader switched off */
    this.off = new Set();
    this.limit = FIRST_PANELS;
    this.title = el('h3');
    this.choice = el('select', {onchange: () => chosen?.()});
    this.chooser = labelled('', this.choice);
    this.about = el('p', {class: 'about'});
    this.legend = el('div', {class: 'legend'});
    this.panels = el('div', {class: 'panels'});
    this.more = button(
      '',
      () => {
        this.limit += MORE_PANELS;
        this.show(this.plot);
      },
      {class: 'link'},
    );
    this.png = button('PNG', () => this.download(), {class: 'quiet'});
    this.node = el(
      'figure',
      {class: 'card'},
      el('figcaption', {}, this.title, this.chooser, this.png),
      this.about,
      this.legend,
      this.panels,
      this.more,
    );
  }

  /** @param {Plot} [plot] without one, the figure is hidden */
  show(plot) {
    this.plot = plot;
    this.node.hidden = !plot;
    const panels = plot?.panels.slice(0, this.limit) ?? [];
    while (this.charts.length > panels.length) {
      this.charts.pop().destroy();
      this.panels.lastElementChild?.remove();
    }
    if (!plot) return;
    this.describe(plot);
    const colours = coloursOf(plot);
    while (this.panels.children.length < panels.length) this.panels.append(el('div', {}, el('canvas', {role: 'img'})));
    panels.forEach((panel, i) => this.draw(i, plot, panel, configOf(plot, panel, colours)));
  }

  /** @param {Plot} plot */
  describe(plot) {
    const {title, description, note, choice, panels, multiples} = plot;
    const left = panels.length - this.limit;
    this.title.textContent = title;
    this.png.setAttribute('aria-label', `Download as PNG: ${title}`);
    fill(this.about, prose([description, note].filter(Boolean).join(' ')));
    this.chooser.hidden = !choice;
    fill(this.chooser.children[0], choice?.label);
    offer(this.choice, choice?.values.map((value) => [value, value]) ?? [], choice?.chosen);
    fill(
      this.legend,
      legendOf(plot).map((entry) => this.legendButton(entry)),
    );
    this.more.hidden = left <= 0;
    this.more.textContent = `Show ${left > MORE_PANELS ? `${MORE_PANELS} of the other ${left}` : `${left} more`}`;
    this.node.classList.toggle(
      'broad',
      panels.length > 1 || (plot.type === 'heatmap' && isOfNames(plot) && panels[0].traces.length > 8),
    );
    this.panels.classList.toggle('multiples', Boolean(multiples) && panels.length > 2);
    this.panels.classList.toggle('square', panels.length === 4);
  }

  /** @param {LegendEntry} entry */
  legendButton({label, colour, shape, fixed}) {
    const swatch = el('i', {class: shape});
    swatch.style.color = colour;
    if (fixed) return el('span', {}, swatch, label);
    const toggle = () => {
      if (!this.off.delete(label)) this.off.add(label);
      const place = [...this.legend.children].indexOf(entry);
      this.show(this.plot);
      /** @type {HTMLElement} */ (this.legend.children[place]).focus();
    };
    const pressed = String(!this.off.has(label));
    /** @type {HTMLElement} */
    const entry = el('button', {type: 'button', 'aria-pressed': pressed, onclick: toggle}, swatch, shorten(label, 60));
    return entry;
  }

  /**
   * @param {number} index
   * @param {Plot} plot
   * @param {Panel} panel
   * @param {Json} config
   */
  draw(index, plot, panel, config) {
    const box = /** @type {HTMLElement} */ (this.panels.children[index]);
    const canvas = box.children[0];
    const axes = `${(panel.y ?? plot.y).label || 'values'} by ${plot.x.label}`;
    box.style.minHeight = `${heightOf(plot, panel)}px`;
    canvas.setAttribute('aria-label', `${[plot.title, panel.title].filter(Boolean).join(', ')}: ${axes}`);
    const listed = this.legend.querySelector('button') !== null;
    for (const dataset of config.data.datasets) dataset.hidden = listed && this.off.has(dataset.key);
    const chart = this.charts[index];
    if (chart?.config.type === config.type && chart.options.indexAxis === (config.options.indexAxis ?? 'x')) {
      Object.assign(chart, {data: config.data, options: config.options}).update('none');
    } else {
      chart?.destroy();
      this.charts[index] = new Chart(canvas, config);
    }
  }

  download() {
    if (!this.plot) return;
    const {title, choice} = this.plot;
    const heading = choice ? `${title}: ${choice.chosen}` : title;
    const legend = legendOf(this.plot).filter(({label}) => !this.off.has(label));
    const name = `${heading.toLowerCase().replace(/[^a-z0-9]+/g, '-')}.png`;
    pictureOf(heading, legend, this.panels, this.charts).toBlob((blob) => blob && save(name, blob));
  }
}
