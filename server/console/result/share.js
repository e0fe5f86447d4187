// Ways to take a result away: files, a command, a link.

import {button, el, openDialog, save} from '../base/dom.js';
import {problemOf, send, urlOf} from '../client/api.js';
import {currentToken} from '../client/token.js';

/**
 * Saves a result as the daemon writes it.
 * @param {Answer} answer
 * @param {'csv' | 'json'} format
 * @param {string} [table]
 */
export async function download({id, model, analysis, links}, format, table) {
  const query = format === 'csv' ? `?${new URLSearchParams({format, ...(table && {table})})}` : '';
  const name = `${[model, analysis, table, id.slice(0, 8)].filter(Boolean).join('-')}.${format}`;
  try {
    save(name, await (await send(links.self + query)).blob());
  } catch (error) {
    const {title, detail} = problemOf(error);
    const dialog = openDialog(
      title,
      el('p', {}, detail),
      el(
        'div',
        {class: 'actions'},
        button('Close', () => dialog.close()),
      ),
    );
  }
}

/**
 * Shows a text and puts it on the clipboard, which browsers allow only over HTTPS and on loopback.
 * @param {string} title
 * @param {string} text
 * @param {string} note
 */
async function handOver(title, text, note) {
  const area = el(
    'textarea',
    {class: 'code', readonly: true, rows: text.includes('\n') ? 9 : 3, 'aria-label': title},
    text,
  );
  const outcome = el('span', {role: 'status'});
  const dialog = openDialog(
    title,
    el('p', {}, note),
    area,
    el(
      'div',
      {class: 'actions'},
      outcome,
      button('Close', () => dialog.close(), {class: 'primary'}),
    ),
  );
  area.select();
  area.scrollTop = 0;
  try {
    await navigator.clipboard.writeText(text);
    outcome.textContent = 'Copied to the clipboard.';
  } catch {
    outcome.textContent = 'Press Ctrl+C to copy.';
  }
}

/** @param {string} text */
function shellQuoted(text) {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** @param {Submission} submission */
export function copyAsCurl({path, body}) {
  const file = body instanceof File;
  const command = [
    `curl -sS ${shellQuoted(urlOf(path))}`,
    currentToken() && '-H "Authorization: Bearer $MACROPRUD_TOKEN"',
    `-H 'Content-Type: ${file ? 'text/csv' : 'application/json'}'`,
    // A quoted here-document expands nothing and has no limit on its length, and JSON on one line cannot end it.
    `--data-binary ${file ? shellQuoted(`@${body.name}`) : `@- <<'JSON'\n${body}\nJSON`}`,
  ];
  const note = currentToken() ? 'Set MACROPRUD_TOKEN to your token first.' : 'It asks for this result from a shell.';
  return handOver('As a curl command', `${command.filter(Boolean).join(' \\\n  ')}\n`, note);
}

/** @param {string} route */
export function shareLink(route) {
  const note = /[?&]result=/.test(route)
    ? 'It holds the result’s id and none of your data, and works for as long as this server keeps the result.'
    : 'It opens this scenario for anyone who may use this server.';
  return handOver('Link to this page', new URL(route, location.href).href, note);
}
