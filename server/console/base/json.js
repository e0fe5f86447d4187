// JSON values, addressed by JSON Pointer (RFC 6901).

/**
 * @param {Json} value
 * @returns {boolean}
 */
export function isObject(value) {
  return isContainer(value) && !Array.isArray(value);
}

/**
 * @param {Json} value
 * @returns {boolean}
 */
export function isContainer(value) {
  return typeof value === 'object' && value !== null;
}

/**
 * @param {Json} a
 * @param {Json} b
 */
export function same(a, b) {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** @param {string} pointer */
export function keysOf(pointer) {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/**
 * @param {string} pointer
 * @param {string | number} key
 */
export function below(pointer, key) {
  return `${pointer}/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

/** @param {string} pointer */
export function parentOf(pointer) {
  return pointer.slice(0, pointer.lastIndexOf('/'));
}

/** @param {string} pointer */
export function lastKey(pointer) {
  return keysOf(pointer).at(-1) ?? '';
}

/**
 * A container's own member: a market may be called `constructor`.
 * @param {Json} container
 * @param {string} key
 * @returns {Json}
 */
export function member(container, key) {
  return isContainer(container) && Object.hasOwn(container, key) ? container[key] : undefined;
}

/**
 * @param {Json} root
 * @param {string} pointer
 * @returns {Json} undefined if there is nothing there
 */
export function valueAt(root, pointer) {
  return keysOf(pointer).reduce(member, root);
}

/**
 * @param {Json} root
 * @param {string} pointer whose parent exists
 * @param {Json} value
 */
export function putAt(root, pointer, value) {
  const property = {value, enumerable: true, writable: true, configurable: true};
  Object.defineProperty(valueAt(root, parentOf(pointer)), lastKey(pointer), property);
}

/**
 * @param {Json} root
 * @param {string} pointer
 */
export function removeAt(root, pointer) {
  const parent = valueAt(root, parentOf(pointer));
  if (Array.isArray(parent)) parent.splice(Number(lastKey(pointer)), 1);
  else if (isObject(parent)) delete parent[lastKey(pointer)];
}

/**
 * The values that are not objects, with their pointers. An array is one such value.
 * @param {Json} value
 * @param {string} [pointer]
 * @returns {[string, Json][]}
 */
export function leaves(value, pointer = '') {
  if (!isObject(value)) return value === undefined ? [] : [[pointer, value]];
  return Object.entries(value).flatMap(([key, child]) => leaves(child, below(pointer, key)));
}

/**
 * The pointers at which two values differ. Arrays of unequal length differ as wholes.
 * @param {Json} a
 * @param {Json} b
 * @param {string} [pointer]
 * @returns {string[]}
 */
export function differences(a, b, pointer = '') {
  const comparable = Array.isArray(a) ? Array.isArray(b) && a.length === b.length : isObject(a) && isObject(b);
  if (!comparable) return a === b ? [] : [pointer];
  const keys = [...new Set([...Object.keys(a), ...Object.keys(b)])];
  return keys.flatMap((key) => differences(member(a, key), member(b, key), below(pointer, key)));
}
