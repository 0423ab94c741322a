import { fill, find } from './dom.js';
import { recall, remember } from './store.js';
/** @import { Fields, Info, Preset, Problem, Reading } from './api.js' */

/**
 * @typedef {Record<string, string>} Values Of a group of fields, by name.
 * @typedef {{ containers: Values[], rules: Values }} Choices
 */

/** @type {Choices} */
export const DEFAULTS = { containers: [{ preset: '40hc' }], rules: {} };
const SIDES = ['length', 'width', 'height'];

/** The containers and the rules. The form itself holds the values. */
export class Settings {
  /** @type {Record<string, string | null | undefined>} */
  #units = {};

  /**
   * @param {Info} info
   * @param {() => void} onChange
   */
  constructor({ presets, limits }, onChange) {
    this.presets = presets;
    this.onChange = onChange;
    this.list = find(document, '#containers', HTMLElement);
    this.rules = find(document, '#rules', HTMLElement);
    find(this.rules, '[name=time]', HTMLInputElement).max = String(limits.seconds);
    find(document, '#settings', HTMLElement).addEventListener('input', () => this.#changed());
    find(document, '#add-container', HTMLElement).addEventListener('click', () => {
      const used = this.#choices().containers.map(({ preset }) => preset);
      this.list.append(
        this.#row({ preset: presets.find(({ name }) => !used.includes(name))?.name ?? '' }),
      );
      this.#changed();
    });
  }

  async restore() {
    this.set(await recall('settings', DEFAULTS));
  }

  /** @param {Choices} choices */
  set({ containers, rules }) {
    fill(
      this.list,
      containers.map((values) => this.#row(values)),
    );
    write(this.rules, rules);
    this.#changed();
  }

  /** @param {Problem} problem */
  adopt({ containers, ...rules }) {
    /** @type {(entries: [string, unknown][]) => Values} */
    const texts = (entries) =>
      Object.fromEntries(entries.map(([name, value]) => [name, String(value ?? '')]));
    const own = this.#choices();
    this.set({
      containers: containers.length
        ? containers.map((container) => texts(Object.entries(container)))
        : own.containers,
      rules: { ...own.rules, ...texts(Object.entries(rules)) },
    });
  }

  /** @param {Reading | null} reading */
  useUnitsOf(reading) {
    // A list with no weights takes the unit of its first preset, so a typed payload names its own.
    this.#units = {
      length: reading?.unit,
      weight: reading?.weight_unit ?? (reading?.weight ? null : 'kg'),
    };
    for (const label of this.list.querySelectorAll('span')) {
      const unit = this.#units[label.dataset.unit ?? ''];
      label.dataset.suffix = unit ? ` (${unit})` : '';
    }
  }

  /** Whether a container has units of its own, with which the cargo's must be compared. */
  hasPreset() {
    return this.#choices().containers.some(({ preset }) => preset);
  }

  /** @returns {Fields} */
  fields() {
    const { containers, rules } = this.#choices();
    /** @type {Fields} */
    const fields = containers.map((values) => ['container', this.#spec(values)]);
    fields.push(['support', `${rules.support || 100}%`]);
    fields.push(['max_cog_offset', rules.max_cog_offset ? `${rules.max_cog_offset}%` : 'none']);
    if (rules.time) fields.push(['time', rules.time]);
    return fields;
  }

  /** @type {(index: number, message: string) => void} */
  complain(index, message) {
    const row = this.list.children[index];
    find(row, '.fault', HTMLElement).textContent = message;
    row.scrollIntoView({ block: 'center' });
  }

  /** @returns {Choices} */
  #choices() {
    return { containers: [...this.list.children].map(valuesOf), rules: valuesOf(this.rules) };
  }

  /**
   * As the command line's `--container` takes it.
   * @param {Values} values
   */
  #spec({ preset, ...values }) {
    const head = preset || SIDES.map((side) => values[side]).join('x');
    values.name &&= values.name.replace(/[,:]/g, ' ');
    values.door &&= values.door.replaceAll(',', '.');
    values.payload &&= values.payload + (this.#units.weight ?? '');
    const settings = Object.entries(values).filter(
      ([name, value]) => value && (preset || !SIDES.includes(name)),
    );
    return [head, ...settings.map((setting) => setting.join('='))].join(',');
  }

  /** @param {Values} values */
  #row(values) {
    const template = find(document, '#container-row', HTMLTemplateElement);
    const row = find(document.importNode(template.content, true), '.container-row', HTMLElement);
    const kinds = this.presets.map(({ name, description }) => new Option(description, name));
    fill(find(row, 'select', HTMLSelectElement), [...kinds, new Option('My own size', '')]);
    write(row, values);
    find(row, '.remove', HTMLElement).addEventListener('click', () => {
      row.remove();
      this.#changed();
    });
    return row;
  }

  #changed() {
    for (const row of this.list.children) {
      const name = find(row, 'select', HTMLSelectElement).value;
      arrange(
        row,
        this.presets.find((preset) => preset.name === name),
      );
    }
    remember('settings', this.#choices());
    this.onChange();
  }
}

/**
 * Shows the fields that a kind of container needs.
 * @type {(row: Element, preset: Preset | undefined) => void}
 */
function arrange(row, preset) {
  const fixed = preset
    ? ['name', 'length', 'width', 'door', ...(preset.height ? ['height'] : [])]
    : [];
  for (const input of row.querySelectorAll('input')) {
    input.disabled = fixed.includes(input.name);
    input.required = SIDES.includes(input.name);
    if (input.parentElement) input.parentElement.hidden = input.disabled;
  }
  const payload = preset && `${preset.payload.toLocaleString('en')} ${preset.weight_unit}`;
  find(row, '[name=payload]', HTMLInputElement).placeholder = payload ?? 'no limit';
  const sides = preset && [preset.length, preset.width, preset.height].filter(Boolean).join(' × ');
  find(row, '.about', HTMLElement).textContent = preset
    ? `${sides} ${preset.unit}. These values are typical: check them with your carrier.`
    : 'Give the inner sizes.';
  find(row, '.fault', HTMLElement).textContent = '';
}

/** @param {Element} group */
const controlsOf = (group) => [
  ...group.querySelectorAll('select'),
  ...group.querySelectorAll('input'),
];

/** @type {(group: Element) => Values} */
const valuesOf = (group) =>
  Object.fromEntries(
    controlsOf(group).flatMap(({ name, value, disabled }) => (disabled ? [] : [[name, value]])),
  );

/** @type {(group: Element, values: Values) => void} */
function write(group, values) {
  for (const control of controlsOf(group)) control.value = values[control.name] ?? '';
}
