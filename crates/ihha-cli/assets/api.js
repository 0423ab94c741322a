// The server's API, as docs/web.md describes it.

/**
 * @typedef {object} Preset
 * @property {string} name
 * @property {string} description
 * @property {number} length
 * @property {number} width
 * @property {number | null} height
 * @property {string} unit
 * @property {number} payload
 * @property {string} weight_unit
 *
 * @typedef {object} Info
 * @property {{ bytes: number, seconds: number }} limits
 * @property {Preset[]} presets
 * @property {{ name: string, meaning: string }[]} fields
 *
 * @typedef {{ letter: string, field: string | null, unit: string | null }} Column
 * @typedef {{ number: number, kind: string, cells: string[] }} Row
 * @typedef {{ row: number | null, column: number | null, message: string, setting: string | null }} Remark
 *
 * @typedef {object} Problem What a problem file holds besides its cargo.
 * @property {Record<string, string | number | null>[]} containers
 * @property {number} support
 * @property {number | null} max_cog_offset
 *
 * @typedef {object} Reading
 * @property {string | null} sheet
 * @property {string[]} sheets
 * @property {string | null} unit
 * @property {string | null} weight_unit
 * @property {number} items
 * @property {number} boxes
 * @property {number} volume
 * @property {number} weight
 * @property {Column[]} columns
 * @property {Row[]} rows
 * @property {Remark[]} faults
 * @property {Remark[]} warnings
 * @property {string[]} notes
 * @property {Problem | null} problem
 *
 * @typedef {{ job: string, seconds: number } | { plan: object, done: boolean }} Progress
 * @typedef {[name: string, value: string | Blob][]} Fields
 */

/** An answer of the server's that says no, or the lack of any. */
export class Refusal extends Error {
  /** @param {{ error: string, container?: number }} answer */
  constructor({ error, container }) {
    super(error[0].toUpperCase() + error.slice(1));
    this.container = container;
  }
}

/** @type {(error: unknown) => Refusal} */
export const asRefusal = (error) => {
  if (error instanceof Refusal) return error;
  // This is how fetch, and reading from it, report a broken connection.
  if (error instanceof TypeError)
    return new Refusal({ error: 'the planner does not answer; is “ihha serve” still running?' });
  throw error;
};

/** @type {() => Promise<Info>} */
export const info = async () => (await call('info')).json();

/** @type {(fields: Fields) => Promise<Reading>} */
export const read = async (fields) =>
  (await call('read', { method: 'POST', body: form(fields) })).json();

/** @type {(format: string, plan: string) => Promise<Response>} */
export const report = (format, plan) => call(`report/${format}`, { method: 'POST', body: plan });

/** @type {(job: string) => Promise<Response>} */
export const stop = (job) => call(`jobs/${job}/stop`, { method: 'POST' });

/**
 * The job, and then each better plan.
 * @param {Fields} fields
 * @returns {AsyncGenerator<Progress>}
 */
export async function* solve(fields) {
  const headers = { Accept: 'application/x-ndjson' };
  const { body } = await call('solve', { method: 'POST', headers, body: form(fields) });
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let pending = '';
  for (let chunk = await reader?.read(); chunk?.value !== undefined; chunk = await reader?.read()) {
    const lines = chunk.value.split('\n');
    lines[0] = pending + lines[0];
    pending = lines.pop() ?? '';
    for (const line of lines) {
      const message = JSON.parse(line);
      if ('error' in message) throw new Refusal(message);
      yield message;
    }
  }
}

/** @type {(route: string, options?: RequestInit) => Promise<Response>} */
async function call(route, options) {
  const response = await fetch(`api/${route}`, options);
  if (response.ok) return response;
  throw new Refusal(
    await response.json().catch(() => ({ error: `the server answered ${response.status}` })),
  );
}

/** @param {Fields} fields */
function form(fields) {
  const data = new FormData();
  for (const [name, value] of fields) data.append(name, value);
  return data;
}
