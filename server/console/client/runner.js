// Runs one page's solves. A slider asks far more often than the daemon can answer, so requests are thinned out,
// each is numbered, and a reply is dropped once a later one has been shown. A job that nobody awaits is cancelled.

import {Refusal, getJson, problemOf, send} from './api.js';

/** How long a request in flight holds back the next. */
const HOLD_MS = 250;
const POLL_MS = 300;

/**
 * @typedef {object} Listener
 * @property {(job?: Job) => void} working the latest request is under way; a long one has a job
 * @property {(answer: Answer, submission: Submission, latest: boolean) => void} answered
 * @property {(problem: Problem, submission: Submission) => void} refused
 */

/** @param {number} milliseconds */
function pause(milliseconds) {
  return new Promise((resume) => setTimeout(resume, milliseconds));
}

/** @type {Problem} */
const CANCELLED = {code: 'cancelled', title: 'Cancelled', detail: 'The job was stopped before it had an answer.'};

export class Runner {
  /** @param {Listener} listener */
  constructor(listener) {
    this.listener = listener;
    this.asked = 0;
    this.shown = 0;
    /** @type {Submission | undefined} what the user now waits for */
    this.wanted = undefined;
    /** @type {Promise<unknown>} settles when the next request may go */
    this.gate = Promise.resolve();
  }

  /** @param {Submission} submission */
  async run(submission) {
    const number = ++this.asked;
    this.wanted = submission;
    this.listener.working();
    await this.gate;
    if (number !== this.asked) return;
    const solving = this.solve(submission, number);
    this.gate = Promise.race([solving.catch(() => {}), pause(HOLD_MS)]);
    try {
      const answer = await solving;
      if (!answer || number < this.shown) return;
      this.shown = number;
      this.listener.answered(answer, submission, number === this.asked);
    } catch (error) {
      if (number !== this.asked) return;
      this.shown = number;
      this.listener.refused(problemOf(error), submission);
    }
  }

  /** Stops waiting. The loop that follows the job then withdraws it. */
  cancel() {
    const submission = this.wanted;
    this.wanted = undefined;
    this.shown = ++this.asked;
    if (submission) this.listener.refused(CANCELLED, submission);
  }

  /**
   * @param {Submission} submission
   * @param {number} number
   * @returns {Promise<Answer | undefined>} nothing if the user has moved on
   */
  async solve(submission, number) {
    const {path, body} = submission;
    const headers = {'Content-Type': body instanceof File ? 'text/csv' : 'application/json', Prefer: 'wait=1'};
    const response = await send(path, {method: 'POST', body, headers});
    if (response.status !== 202) return response.json();
    /** @type {Job} */
    let job = await response.json();
    while (job.status === 'queued' || job.status === 'running') {
      if (number !== this.asked) return this.withdraw(job, submission);
      this.listener.working(job);
      await pause(POLL_MS);
      job = await getJson(job.links.self);
    }
    if (!job.links.result) throw new Refusal(job.error ?? CANCELLED);
    return getJson(job.links.result);
  }

  /**
   * @param {Job} job
   * @param {Submission} submission
   * @returns {Promise<undefined>}
   */
  async withdraw(job, submission) {
    // Equal scenarios share a job, so a slider that came back to its old value still needs this one.
    if (this.wanted?.body !== submission.body || this.wanted.path !== submission.path) {
      this.gate = send(job.links.self, {method: 'DELETE'}).catch(() => {});
    }
    return undefined;
  }
}
