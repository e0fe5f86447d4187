// Requests to the daemon. Paths are resolved against the page, so that the console works under a proxy's prefix.

import {askForToken, currentToken} from './token.js';

/** A request that failed, with the problem document that says why. */
export class Refusal extends Error {
  /** @param {Problem} problem */
  constructor(problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

/**
 * @param {unknown} error
 * @returns {Problem}
 */
export function problemOf(error) {
  if (error instanceof Refusal) return error.problem;
  reportError(error);
  return {code: 'console_fault', title: 'The console failed', detail: String(error)};
}

/** @param {string} path as the API writes it, from the root */
export function urlOf(path) {
  return new URL(`.${path}`, document.baseURI).href;
}

/** @param {Response} response */
async function refusalOf(response) {
  if (response.headers.get('Content-Type')?.includes('problem+json')) return new Refusal(await response.json());
  const detail = 'The reply came from a proxy in front of macroprud. Try again, or ask its administrator.';
  return new Refusal({code: 'http_error', title: `HTTP ${response.status} ${response.statusText}`, detail});
}

/**
 * Sends a request, asking for a token if it needs one.
 * @param {string} path
 * @param {RequestInit & {headers?: Record<string, string>}} [options]
 * @returns {Promise<Response>} a success; anything else is thrown as a Refusal
 */
export async function send(path, options = {}) {
  const token = currentToken();
  const headers = {...options.headers, ...(token && {Authorization: `Bearer ${token}`})};
  // Results hold confidential data, so they stay out of the browser's cache on disk. That mode would send
  // `Cache-Control: no-cache`, and have the daemon solve again, unless the request has the header already.
  const request = {...options, headers: {...headers, 'Cache-Control': 'max-age=31536000'}};
  const response = await fetch(urlOf(path), {...request, cache: 'no-store'}).catch(() => {
    const detail = 'Check that macroprud is running, then solve again.';
    throw new Refusal({code: 'unreachable', title: 'The server did not answer', detail});
  });
  if (response.status === 401 && (token !== currentToken() || (await askForToken()))) return send(path, options);
  if (!response.ok) throw await refusalOf(response);
  return response;
}

/**
 * @param {string} path
 * @returns {Promise<Json>}
 */
export async function getJson(path) {
  return (await send(path)).json();
}
