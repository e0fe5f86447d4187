// Takes a file from the user, by drop or by the browser's chooser.

import {button, el} from '../base/dom.js';

/**
 * A button that opens the chooser. Files dropped on `target` are taken too.
 * @param {string} text
 * @param {HTMLElement} target
 * @param {(file: File) => void} take
 */
export function filePicker(text, target, take) {
  const input = el('input', {type: 'file', hidden: true});
  input.addEventListener('change', (event) => {
    event.stopPropagation();
    if (input.files?.length) take(input.files[0]);
    input.value = '';
  });
  target.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    target.classList.add('dropping');
  });
  target.addEventListener('dragleave', () => target.classList.remove('dropping'));
  target.addEventListener('drop', (event) => {
    target.classList.remove('dropping');
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    take(event.dataTransfer.files[0]);
  });
  return el(
    'span',
    {},
    button(text, () => input.click()),
    input,
  );
}

/**
 * UTF-8, or Latin-1 if it is not that, as the daemon reads a model's text.
 * @param {File} file
 */
export async function textOf(file) {
  const bytes = await file.arrayBuffer();
  try {
    return new TextDecoder('utf-8', {fatal: true}).decode(bytes);
  } catch {
    return new TextDecoder('latin1').decode(bytes);
  }
}
