import * as api from './api.js';
import { Cargo } from './cargo.js';
import { find } from './dom.js';
import { listenForLists } from './intake.js';
import { Result } from './result.js';
import { DEFAULTS, Settings } from './settings.js';

const planButton = find(document, '#plan', HTMLButtonElement);
const stopButton = find(document, '#stop', HTMLButtonElement);
const progress = find(document, '#progress', HTMLProgressElement);
const status = find(document, '#status', HTMLElement);

const info = await api.info();
const cargo = new Cargo(info, changed);
const settings = new Settings(info, changed);
const result = new Result(complain);
let isPlanning = false;

await settings.restore();
await cargo.restore();
await result.restore();
changed();

listenForLists(async (file) => {
  const reading = await cargo.load(file);
  if (reading?.problem) settings.adopt(reading.problem);
});
find(document, '#example', HTMLElement).addEventListener('click', () =>
  loadExample().catch(explain),
);
find(document, '#settings', HTMLElement).addEventListener('submit', (event) => {
  event.preventDefault();
  if (!isPlanning) plan();
});
document.body.dataset.ready = '';

async function loadExample() {
  const file = new File([await (await fetch('assets/example.csv')).blob()], 'An example');
  if (await cargo.load(file)) settings.set(DEFAULTS);
}

async function plan() {
  isPlanning = planButton.disabled = true;
  say('');
  try {
    if (await isReady()) await search();
  } catch (error) {
    explain(error);
  }
  const hadFocus = document.activeElement === stopButton;
  isPlanning = planButton.disabled = planButton.hidden = false;
  stopButton.hidden = progress.hidden = true;
  if (hadFocus) planButton.focus({ preventScroll: true });
  if (status.className !== 'fault') changed();
}

/** Whether the list can be planned. If not, the page says why. */
async function isReady() {
  if (!cargo.reading) {
    complain('Add a cargo list first.');
    return false;
  }
  if (await cargo.isSound()) {
    const { unit, weight, weight_unit: weightUnit } = cargo.reading;
    const lacking = !unit ? 'unit' : weight > 0 && !weightUnit ? 'weight_unit' : null;
    if (!lacking || !settings.hasPreset()) return true;
    cargo.complain(`The list does not name the unit of its ${unit ? 'weights' : 'sizes'}`, lacking);
  }
  complain('Mend the cargo list first.');
  return false;
}

async function search() {
  const inputs = fingerprint();
  let [timer, isFirst] = [0, true];
  try {
    for await (const message of api.solve([...cargo.fields(), ...settings.fields()])) {
      if ('job' in message) {
        timer = showSearch(message.job, message.seconds);
        continue;
      }
      const drawn = result.show({ plan: JSON.stringify(message.plan), done: message.done, inputs });
      if (isFirst) drawn.then(() => result.root.scrollIntoView({ behavior: 'smooth' }));
      isFirst = false;
      if (message.done) await drawn;
    }
  } finally {
    window.clearInterval(timer);
  }
}

/**
 * @param {string} job
 * @param {number} seconds
 * @returns {number} The timer that moves the progress bar.
 */
function showSearch(job, seconds) {
  const start = performance.now();
  Object.assign(progress, { hidden: false, max: seconds, value: 0 });
  // A job that has just ended cannot be stopped, and its stream says all there is to say.
  Object.assign(stopButton, { hidden: false, onclick: () => api.stop(job).catch(api.asRefusal) });
  planButton.hidden = true;
  stopButton.focus({ preventScroll: true });
  say('Looking for a better plan…');
  return window.setInterval(() => (progress.value = (performance.now() - start) / 1000), 100);
}

function changed() {
  settings.useUnitsOf(cargo.reading);
  if (isPlanning) return;
  const { outcome } = result;
  if (!outcome) say('');
  else if (outcome.inputs !== fingerprint())
    say('The plan below is from before your changes.', 'warning');
  else if (!outcome.done) say('The search was cut off. This is its best plan.', 'warning');
  else say('The plan is ready.');
}

/** Changes with any change to the list or the settings. */
function fingerprint() {
  const fields = [...cargo.fields(), ...settings.fields()].filter(
    ([, value]) => typeof value === 'string',
  );
  return JSON.stringify([cargo.loadedAt, fields]);
}

/** @param {unknown} error */
function explain(error) {
  const { message, container } = api.asRefusal(error);
  if (container !== undefined) settings.complain(container, message);
  complain(container === undefined ? message : 'Mend the container first.');
}

/** @param {string} message */
function complain(message) {
  say(message, 'fault');
}

/** @type {(message: string, level?: string) => void} */
function say(message, level = 'soft') {
  Object.assign(status, { textContent: message, className: level });
}
