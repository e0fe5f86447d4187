// The bearer token: asked for when the daemon answers 401, and kept until the tab closes.

import {button, el, labelled, openDialog} from '../base/dom.js';

// Daemons behind one proxy share an origin, and so a storage.
const KEY = `macroprud token ${location.pathname}`;
const forget = /** @type {HTMLElement} */ (document.getElementById('forget-token'));

/** @type {Promise<boolean> | undefined} */
let asking;

export function currentToken() {
  return sessionStorage.getItem(KEY);
}

/** @param {(given: boolean) => void} done */
function showTokenDialog(done) {
  const input = el('input', {type: 'password', required: true, pattern: '\\s*[!-~]+\\s*', autocomplete: 'off'});
  const form = el(
    'form',
    {},
    currentToken() && el('p', {class: 'fault', role: 'alert'}, 'That token was not accepted.'),
    el('p', {}, 'Its administrator can make you one. It is kept in this tab only.'),
    labelled('Token', input),
    el(
      'div',
      {class: 'actions'},
      button('Cancel', () => dialog.close()),
      el('button', {class: 'primary'}, 'Continue'),
    ),
  );
  const dialog = openDialog('This server needs a token', form);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sessionStorage.setItem(KEY, input.value.trim());
    forget.hidden = false;
    dialog.close('given');
  });
  dialog.addEventListener('close', () => {
    asking = undefined;
    done(dialog.returnValue === 'given');
  });
}

/** Whether the user gave a token. Requests that are refused together share one dialog. */
export function askForToken() {
  asking ??= new Promise(showTokenDialog);
  return asking;
}

forget.hidden = !currentToken();
forget.addEventListener('click', () => {
  sessionStorage.removeItem(KEY);
  location.reload();
});
