import { asRefusal, read } from './api.js';
import { fill, find } from './dom.js';
import { Grid } from './grid.js';
import { general, graded, listRemarks } from './remarks.js';
import { recall, remember } from './store.js';
/** @import { Fields, Info, Reading } from './api.js' */
/** @import { Graded } from './remarks.js' */

/**
 * @typedef {{ name: string, bytes: ArrayBuffer, loadedAt: number }} Source The file stays as it came.
 *
 * @typedef {object} Choices What the user has overruled, which goes to the server with the file.
 * @property {Record<string, string>} options By the setting's name.
 * @property {Record<number, string>} columns The field of each column.
 * @property {Record<string, string>} cells The text of each cell.
 */

/** Milliseconds after the last keystroke until the list is read again. */
const TYPING_PAUSE = 250;
/** @type {Record<string, number>} */
const METRES = { mm: 0.001, cm: 0.01, m: 1, in: 0.0254, ft: 0.3048 };

/** @returns {Choices} */
const noChoices = () => ({ options: {}, columns: {}, cells: {} });

/** The cargo list: the file, the user's corrections, and how the server reads the two. */
export class Cargo {
  /** @type {Source | null} */
  #source = null;
  #choices = noChoices();
  #timer = 0;
  /** Counts requests, so that an answer that was overtaken is dropped. */
  #requests = 0;
  /** @type {Reading | null} */
  reading = null;

  /**
   * @param {Info} info
   * @param {() => void} onChange
   */
  constructor(info, onChange) {
    this.info = info;
    this.onChange = onChange;
    this.choosers = [...find(document, '#reading-options', HTMLElement).querySelectorAll('select')];
    this.grid = new Grid(find(document, '#grid', HTMLElement), info.fields, {
      cell: (name, text) => this.#choose(({ cells }) => (cells[name] = text)),
      column: (index, field) => this.#chooseColumn(index, field),
    });
    for (const chooser of this.choosers)
      chooser.addEventListener('change', () => this.#chooseOption(chooser));
    find(document, '#new-list', HTMLElement).addEventListener('click', () => {
      if (this.#mayDiscard()) this.#replace(null, noChoices());
    });
  }

  /** Tells one file from the next. */
  get loadedAt() {
    return this.#source?.loadedAt;
  }

  async restore() {
    await this.#replace(await recall('source', this.#source), await recall('choices', noChoices()));
  }

  /**
   * Takes a file as the new list. One that cannot be read at all leaves the old list in place.
   * @param {File} file
   * @returns {Promise<Reading | null>}
   */
  async load(file) {
    if (file.size > this.info.limits.bytes) {
      this.complain(
        `The file is over ${this.info.limits.bytes / 1e6} MB; remove what is not cargo`,
      );
      return null;
    }
    const bytes = await file.arrayBuffer().catch(() => new ArrayBuffer(0));
    const reading = await this.#read([['cargo', new Blob([bytes])]]);
    if (!reading || !this.#mayDiscard()) return null;
    const choices = noChoices();
    // With any option set, the server plans a problem file as the very list that the page shows.
    if (reading.problem) choices.options.decimal_mark = 'point';
    await this.#replace({ name: file.name, bytes, loadedAt: Date.now() }, choices, reading);
    return reading;
  }

  /** Reads the list with every edit so far, and says whether it can be planned. */
  async isSound() {
    const reading = await this.#refresh();
    if (reading?.faults.length) this.grid.goTo(reading.faults[0]);
    return reading?.faults.length === 0;
  }

  /** @returns {Fields} */
  fields() {
    if (!this.#source) return [];
    const { options, columns, cells } = this.#choices;
    /** @type {(name: string, value: string) => [string, string]} */
    const field = (name, value) => [name, value];
    return [
      ['cargo', new Blob([this.#source.bytes])],
      ...Object.entries(options).filter(([, value]) => value),
      ...Object.entries(columns).map(([index, holds]) =>
        field('column', `${holds}=#${Number(index) + 1}`),
      ),
      ...Object.entries(cells).map(([name, text]) => field('cell', `${name}=${text}`)),
    ];
  }

  /**
   * Shows a fault that is about no one cell.
   * @type {(message: string, setting?: string) => void}
   */
  complain(message, setting) {
    this.#list([general(message, 'fault', setting)]);
    this.choosers.find(({ name }) => name === setting)?.focus();
  }

  #mayDiscard() {
    return (
      Object.keys(this.#choices.cells).length === 0 || confirm('Discard your changes to this list?')
    );
  }

  /** @type {(source: Source | null, choices: Choices, known?: Reading) => Promise<void>} */
  async #replace(source, choices, known) {
    window.clearTimeout(this.#timer);
    this.#requests++;
    this.#source = source;
    this.#choices = choices;
    this.reading = null;
    remember('source', source);
    remember('choices', choices);
    this.#list([]);
    const reading = source && (known ?? (await this.#read(this.fields())));
    find(document, '#intake', HTMLElement).hidden = Boolean(reading);
    for (const part of ['#list', '#new-list']) find(document, part, HTMLElement).hidden = !reading;
    find(document, '#pasted', HTMLTextAreaElement).value = '';
    find(document, '#cargo-summary', HTMLElement).textContent = '';
    if (reading) this.grid.show(reading, this.#describe(reading));
    this.onChange();
  }

  /** @param {(choices: Choices) => void} change */
  #choose(change) {
    // Corrections belong to the sheet that is shown, so it must not change under them.
    if (this.reading?.sheet) this.#choices.options.sheet ||= this.reading.sheet;
    change(this.#choices);
    window.clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#refresh(), TYPING_PAUSE);
    remember('choices', this.#choices);
  }

  /** @type {(index: number, field: string) => void} */
  #chooseColumn(index, field) {
    this.#choose(({ columns }) => {
      for (const [other, holds] of Object.entries(columns))
        if (holds === field) columns[Number(other)] = 'ignore';
      columns[index] = field;
    });
  }

  /** @param {HTMLSelectElement} chooser */
  #chooseOption({ name, value }) {
    if (name !== 'sheet') this.#choose(({ options }) => (options[name] = value));
    else if (this.#mayDiscard())
      this.#replace(this.#source, { ...noChoices(), options: { sheet: value } });
    else this.#refresh();
  }

  async #refresh() {
    window.clearTimeout(this.#timer);
    const reading = await this.#read(this.fields());
    if (reading) this.grid.update(reading, this.#describe(reading));
    this.onChange();
    return reading;
  }

  /** @type {(fields: Fields) => Promise<Reading | null>} */
  async #read(fields) {
    const request = ++this.#requests;
    const answer = await read(fields).catch(asRefusal);
    if (request !== this.#requests) return null;
    if (!(answer instanceof Error)) return answer;
    this.complain(answer.message);
    return null;
  }

  /**
   * Shows all of a reading but its cells.
   * @param {Reading} reading
   */
  #describe(reading) {
    this.reading = reading;
    find(document, '#cargo-summary', HTMLElement).textContent = summary(
      this.#source?.name,
      reading,
    );
    /** @type {Record<string, [string | null, string[]]>} */
    const offers = {
      sheet: [reading.sheet, reading.sheets],
      unit: [reading.unit, Object.keys(METRES)],
      weight_unit: [reading.weight_unit, ['g', 'kg', 't', 'lb']],
      decimal_mark: ['as written', ['point', 'comma']],
    };
    for (const chooser of this.choosers) {
      const [found, values] = offers[chooser.name];
      const chosen = this.#choices.options[chooser.name];
      const automatic = chosen ? 'as written' : (found ?? 'not given');
      fill(chooser, [
        new Option(automatic, ''),
        ...values.map((value) => new Option(value, value)),
      ]);
      chooser.value = chosen ?? '';
      if (chooser.parentElement) chooser.parentElement.hidden = values.length < 2;
    }
    const remarks = graded(reading);
    this.#list(remarks);
    return remarks;
  }

  /** @param {Graded[]} remarks */
  #list(remarks) {
    for (const chooser of this.choosers) {
      chooser.ariaInvalid = String(
        remarks.some(({ level, setting }) => level === 'fault' && setting === chooser.name),
      );
    }
    const letterOf = (/** @type {number} */ column) => this.reading?.columns[column]?.letter ?? '';
    listRemarks(find(document, '#remarks', HTMLElement), remarks, letterOf, (remark) =>
      this.grid.goTo(remark),
    );
  }
}

/** @type {(name: string | undefined, reading: Reading) => string} */
function summary(name, { items, boxes, volume, weight, unit, weight_unit: weightUnit, faults }) {
  const figure = (/** @type {number} */ value) =>
    value.toLocaleString(
      'en',
      value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
    );
  /** @type {(count: number, one: string, many: string) => string} */
  const counted = (count, one, many) => `${figure(count)} ${count === 1 ? one : many}`;
  const cubicMetres = unit ? volume * METRES[unit] ** 3 : 0;
  const isImperial = unit === 'in' || unit === 'ft';
  const parts = [
    name,
    `${counted(boxes, 'box', 'boxes')} of ${counted(items, 'item', 'items')}`,
    cubicMetres &&
      (isImperial ? `${figure(cubicMetres / METRES.ft ** 3)} ft³` : `${figure(cubicMetres)} m³`),
    weight && weightUnit && `${figure(weight)} ${weightUnit}`,
    faults.length && `${counted(faults.length, 'fault', 'faults')} to mend`,
  ];
  return parts.filter(Boolean).join(' · ');
}
