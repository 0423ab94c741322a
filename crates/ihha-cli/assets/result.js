import { asRefusal, report } from './api.js';
import { element, find } from './dom.js';
import { recall, remember } from './store.js';
import { Viewer } from './viewer.js';

/**
 * @typedef {object} Outcome
 * @property {string} plan As JSON.
 * @property {boolean} done Whether its search came to an end.
 * @property {string} inputs A fingerprint of the list and the settings that it was made from.
 */

/** The plan on the page, and its downloads. */
export class Result {
  /** @type {Outcome | null} */
  outcome = null;
  /** @type {Viewer | null} */
  #viewer = null;
  /** @type {Promise<void> | null} */
  #drawing = null;

  /** @param {(message: string) => void} complain */
  constructor(complain) {
    this.complain = complain;
    this.root = find(document, '#result', HTMLElement);
    this.downloads = find(document, '#downloads', HTMLElement);
    for (const button of this.downloads.querySelectorAll('button')) {
      button.addEventListener('click', () => this.#download(button));
    }
  }

  async restore() {
    const outcome = await recall('outcome', this.outcome);
    if (outcome) await this.show(outcome);
  }

  /**
   * Plans that come faster than they can be drawn are skipped, but never the latest.
   * @param {Outcome} outcome
   */
  show(outcome) {
    this.outcome = outcome;
    remember('outcome', outcome);
    this.#drawing ??= this.#drawLatest().finally(() => (this.#drawing = null));
    return this.#drawing;
  }

  async #drawLatest() {
    try {
      for (let drawn = null; this.outcome && drawn !== this.outcome;) {
        drawn = this.outcome;
        this.#draw(await (await report('overview', drawn.plan)).text());
      }
    } catch (error) {
      // An older plan must not pass for this one.
      this.root.replaceChildren();
      this.#viewer = null;
      this.complain(asRefusal(error).message);
    }
    this.downloads.hidden = false;
  }

  /** @param {string} markup From the server, which has escaped every name in it. */
  #draw(markup) {
    const overview = find(
      element('template', { innerHTML: markup }).content,
      '.overview',
      HTMLElement,
    );
    const fresh = overview.querySelector('.viewer');
    const kept = this.#viewer?.root;
    if (!(fresh instanceof HTMLElement) || !kept) {
      this.root.replaceChildren(overview);
      this.#viewer = fresh instanceof HTMLElement ? new Viewer(fresh) : null;
      return;
    }
    // The viewer itself stays in place, so that a drag goes on while the plan changes under it.
    const parts = [...overview.children];
    for (const old of [...(kept.parentElement?.children ?? [])]) if (old !== kept) old.remove();
    kept.before(...parts.slice(0, parts.indexOf(fresh)));
    kept.after(...parts.slice(parts.indexOf(fresh) + 1));
    this.#viewer?.adopt(fresh);
  }

  /** @param {HTMLButtonElement} button */
  async #download(button) {
    if (!this.outcome) return;
    button.disabled = true;
    try {
      const href = URL.createObjectURL(
        await (await report(button.value, this.outcome.plan)).blob(),
      );
      element('a', { href, download: `plan.${button.value}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (error) {
      this.complain(asRefusal(error).message);
    }
    button.disabled = false;
  }
}
