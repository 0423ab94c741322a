import { element, fill, find } from './dom.js';
import { sentence } from './remarks.js';
/** @import { Column, Info, Reading, Remark, Row } from './api.js' */
/** @import { Graded } from './remarks.js' */

/**
 * @typedef {object} Edits
 * @property {(name: string, text: string) => void} cell The name is a spreadsheet's, such as `B3`.
 * @property {(column: number, field: string) => void} column
 */

/** A page holds about this many cells, so that a list of any length stays quick. */
const PAGE_CELLS = 1200;

/** The list as a table of cells to correct, with each remark beside its cell. */
export class Grid {
  /** @type {Row[]} */
  #rows = [];
  /** @type {Column[]} */
  #columns = [];
  /** @type {Graded[]} */
  #remarks = [];
  #page = 0;

  /**
   * @param {HTMLElement} root
   * @param {Info['fields']} fields
   * @param {Edits} edits
   */
  constructor(root, fields, edits) {
    this.fields = fields;
    this.edits = edits;
    this.head = find(root, 'thead', HTMLTableSectionElement);
    this.body = find(root, 'tbody', HTMLTableSectionElement);
    this.pages = find(root, '.pages', HTMLSelectElement);
    this.pages.addEventListener('change', () => this.#turnTo(this.pages.selectedIndex));
    find(root, '.add-row', HTMLElement).addEventListener('click', () =>
      this.#focus(this.#rows.length, 0),
    );
  }

  /** @type {(reading: Reading, remarks: Graded[]) => void} */
  show({ rows, columns }, remarks) {
    this.#rows = rows;
    this.#columns = columns;
    this.#remarks = remarks;
    const heads = columns.map((column, index) =>
      element('th', { scope: 'col' }, this.#fieldChooser(column, index)),
    );
    fill(this.head, [element('tr', {}, element('th'), ...heads, element('th'))]);
    this.#turnTo(0);
  }

  /**
   * Shows a new reading of the same cells, and leaves alone what the user is typing.
   * @type {(reading: Reading, remarks: Graded[]) => void}
   */
  update({ rows, columns }, remarks) {
    const kinds = new Map(rows.map(({ number, kind }) => [number, kind]));
    for (const row of this.#rows) row.kind = kinds.get(row.number) ?? 'cargo';
    this.#columns = this.#columns.map(
      (column, index) => columns[index] ?? { ...column, field: null },
    );
    this.#remarks = remarks;
    this.#annotate();
  }

  /** @param {Remark} remark */
  goTo({ row, column }) {
    const index = this.#rows.findIndex(({ number }) => number === row);
    if (index >= 0) this.#focus(index, column ?? 0);
  }

  get #pageRows() {
    return Math.max(10, Math.floor(PAGE_CELLS / Math.max(12, this.#columns.length)));
  }

  /** @param {number} page */
  #turnTo(page) {
    const [size, rows] = [this.#pageRows, this.#rows];
    const count = Math.max(1, Math.ceil(rows.length / size));
    this.#page = Math.min(page, count - 1);
    const names = Array.from(
      { length: count },
      (_, index) => `Rows from ${rows[index * size]?.number}`,
    );
    fill(
      this.pages,
      names.map((name) => new Option(name)),
    );
    Object.assign(this.pages, { selectedIndex: this.#page, hidden: count < 2 });
    const first = this.#page * size;
    fill(
      this.body,
      rows.slice(first, first + size).map((row, offset) => this.#line(row, first + offset)),
    );
    this.#annotate();
  }

  /** @type {(column: Column, index: number) => HTMLSelectElement} */
  #fieldChooser({ letter }, index) {
    const options = this.fields.map(({ name, meaning }) =>
      element('option', { value: name, title: meaning }, name.replaceAll('_', ' ')),
    );
    const chooser = element(
      'select',
      { ariaLabel: `What column ${letter} holds` },
      new Option('not used', 'ignore'),
      ...options,
    );
    chooser.addEventListener('change', () => this.edits.column(index, chooser.value));
    return chooser;
  }

  /** @type {(row: Row, index: number) => HTMLTableRowElement} */
  #line(row, index) {
    const cells = this.#columns.map(({ letter }, column) => {
      const input = element('input', {
        value: row.cells[column] ?? '',
        ariaLabel: letter + row.number,
        spellcheck: false,
      });
      if (row.kind === 'cargo') input.style.minWidth = `${Math.min(30, input.value.length + 2)}ch`;
      input.title = row.kind === 'cargo' ? '' : input.value;
      input.addEventListener('input', () => this.#write(index, column, input.value));
      input.addEventListener('paste', (event) => this.#paste(event, index, column));
      input.addEventListener('keydown', ({ key }) => {
        const next = index + ({ ArrowUp: -1, ArrowDown: 1, Enter: 1 }[key] ?? 0);
        if (next !== index && this.#rows[next]) this.#focus(next, column);
      });
      return element('td', {}, input, element('p'));
    });
    const onclick = () => this.#remove(index);
    const remove = element(
      'button',
      { type: 'button', className: 'remove', ariaLabel: `Remove row ${row.number}`, onclick },
      '×',
    );
    return element('tr', {}, element('th', { scope: 'row' }), ...cells, element('td', {}, remove));
  }

  #annotate() {
    this.head.querySelectorAll('select').forEach((chooser, index) => {
      chooser.value = this.#columns[index].field ?? 'ignore';
      chooser.classList.toggle('is-unused', chooser.value === 'ignore');
    });
    // Reversed, so that a cell keeps its worst remark. A whole row's stands at its first cell.
    const byCell = new Map(
      this.#remarks.toReversed().map((remark) => [`${remark.row} ${remark.column ?? 0}`, remark]),
    );
    [...this.body.rows].forEach((line, offset) => {
      const { number, kind } = this.#rows[this.#page * this.#pageRows + offset];
      line.dataset.kind = kind;
      line.cells[0].textContent = kind === 'cargo' ? String(number) : `${kind} ${number}`;
      line.querySelectorAll('input').forEach((input, column) => {
        const remark = byCell.get(`${number} ${column}`);
        input.ariaInvalid = String(remark?.level === 'fault');
        const note = find(line.cells[column + 1], 'p', HTMLElement);
        Object.assign(note, {
          className: remark?.level ?? '',
          textContent: remark ? sentence(remark) : '',
        });
      });
    });
  }

  /** @type {(index: number, column: number, text: string) => void} */
  #write(index, column, text) {
    const row = this.#row(index);
    row.cells[column] = text;
    this.edits.cell(this.#columns[column].letter + row.number, text);
  }

  /**
   * The row at an index, which may be the one after the last.
   * @param {number} index
   */
  #row(index) {
    this.#rows[index] ??= {
      number: (this.#rows.at(-1)?.number ?? 0) + 1,
      kind: 'cargo',
      cells: [],
    };
    return this.#rows[index];
  }

  /** @param {number} index */
  #remove(index) {
    this.#columns.forEach((_, column) => this.#write(index, column, ''));
    this.#rows.splice(index, 1);
    this.#turnTo(this.#page);
  }

  /**
   * Several cells spread out from where they are pasted, as in a spreadsheet.
   * @type {(event: ClipboardEvent, index: number, column: number) => void}
   */
  #paste(event, index, column) {
    const text = event.clipboardData?.getData('text/plain').replace(/\r?\n$/, '') ?? '';
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    text.split(/\r?\n/).forEach((line, down) => {
      const cells = line.split('\t').slice(0, this.#columns.length - column);
      cells.forEach((cell, across) => this.#write(index + down, column + across, cell));
    });
    this.#turnTo(this.#page);
    this.#focus(index, column);
  }

  /** @type {(index: number, column: number) => void} */
  #focus(index, column) {
    const page = Math.floor(index / this.#pageRows);
    const isNew = !this.#rows[index];
    this.#row(index);
    if (isNew || page !== this.#page) this.#turnTo(page);
    this.body.rows[index % this.#pageRows].querySelectorAll('input')[column]?.focus();
  }
}
