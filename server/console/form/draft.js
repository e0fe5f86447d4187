// The scenario being edited. Some fields exclude others and some defaults depend on other fields, so `value` holds
// only what the user or the example set, and only that is sent. The form shows the rest from the schema's defaults
// and from the scenario as the daemon last filled it in.

import {below, isContainer, isObject, keysOf, member, parentOf, putAt, removeAt, valueAt} from '../base/json.js';
import {childOf, isMap, schemaAt} from '../base/schema.js';

export class Draft {
  /**
   * @param {Schema} schema
   * @param {() => void} changed called after each edit
   */
  constructor(schema, changed) {
    this.schema = schema;
    this.changed = changed;
    /** @type {Json} */
    this.value = {};
    /** @type {Json} */
    this.filled = undefined;
    /** @type {Json} for maps with `x-names`, the names that they may hold, each with its value in force */
    this.offered = {};
    /** @type {Set<string>} the pointers that the user has edited */
    this.edited = new Set();
  }

  /** @param {Json} scenario */
  load(scenario) {
    this.value = structuredClone(scenario);
    this.filled = undefined;
    this.offered = {};
    this.edited.clear();
  }

  /** @param {string} pointer */
  has(pointer) {
    return valueAt(this.value, pointer) !== undefined;
  }

  /**
   * The value in force: the one that was set, or else its default.
   * @param {string} pointer
   * @returns {Json}
   */
  shown(pointer) {
    let [value, filled, schema] = [this.value, this.filled, this.schema];
    for (const key of keysOf(pointer)) {
      const declared = member(schema.properties, key) !== undefined;
      // A group that is null, or absent with no default, is switched off: its fields' defaults are not in force.
      const inForce = declared && isObject(value);
      [value, filled, schema] = [member(value, key), member(filled, key), childOf(schema, key)];
      if (value === undefined && inForce) value = schema.default;
      if (value === undefined) value = filled;
    }
    // A map as a whole leaves out what is only offered, so that setting one name does not set them all.
    return value === undefined && parentOf(pointer) ? valueAt(this.offered, pointer) : value;
  }

  /**
   * The names in force in a map.
   * @param {string} pointer
   */
  namesIn(pointer) {
    return Object.keys({...valueAt(this.offered, pointer), ...this.shown(pointer), ...valueAt(this.filled, pointer)});
  }

  /**
   * What a container starts from when something in it is first set. A list or a map replaces its default whole, so
   * it starts as a copy of that.
   * @param {string} pointer
   * @returns {Json}
   */
  seed(pointer) {
    const schema = schemaAt(this.schema, pointer);
    if (schema.items || isMap(schema)) return structuredClone(this.shown(pointer) ?? (schema.items ? [] : {}));
    const required = (schema.required ?? []).map((name) => [name, this.shown(below(pointer, name))]);
    return structuredClone({...schema.default, ...Object.fromEntries(required)});
  }

  /**
   * Gives a scenario the containers that lead to a pointer.
   * @param {Json} scenario
   * @param {string} pointer
   */
  reach(scenario, pointer) {
    const parent = parentOf(pointer);
    if (!isContainer(valueAt(scenario, parent))) {
      this.reach(scenario, parent);
      if (!isContainer(valueAt(scenario, parent))) putAt(scenario, parent, this.seed(parent));
    }
  }

  /**
   * @param {string} pointer
   * @param {Json} value undefined takes the field out, and so brings back its default
   */
  set(pointer, value) {
    this.reach(this.value, pointer);
    if (value === undefined) {
      removeAt(this.value, pointer);
      removeAt(this.filled, pointer);
      this.prune(parentOf(pointer));
    } else {
      putAt(this.value, pointer, value);
    }
    this.edited.add(pointer);
    this.changed();
  }

  /**
   * Takes out a field that has been emptied, unless it is a list that may be empty.
   * @param {string} pointer
   */
  prune(pointer) {
    const value = valueAt(this.value, pointer);
    if (!pointer || Object.keys(value).length > 0) return;
    if (Array.isArray(value) && !schemaAt(this.schema, pointer).minItems) return;
    if (!schemaAt(this.schema, parentOf(pointer)).properties) return;
    removeAt(this.value, pointer);
    removeAt(this.filled, pointer);
    this.prune(parentOf(pointer));
  }
}
