// Holds replies to the OpenAPI document that the server gives.
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

export class Contract {
  private readonly ajv = addFormats(new Ajv({ strict: false, validateSchema: false }));
  private readonly patterns: [path: string, pattern: RegExp][];

  constructor(readonly document) {
    this.patterns = Object.keys(document.paths)
      .sort()
      .map((path) => [path, new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`)]);
    this.ajv.addSchema(document, 'marrow');
  }

  /** Throws if a documented operation has answered otherwise. A fixed segment wins over a parameter, as in Next.js. */
  check(method: string, address: string, { status, json, headers }) {
    const asked = address.split('?')[0];
    const [path] = this.patterns.find(([, pattern]) => pattern.test(asked)) ?? [];
    const responses = this.document.paths[path]?.[method.toLowerCase()]?.responses;
    if (!responses) return;
    const key = status < 400 ? status : 'default';
    const type = headers.get('content-type')?.split(';')[0];
    if (!responses[key] || (type && !responses[key].content?.[type]))
      throw new Error(`${method} ${path} does not document ${status} ${type}.`);
    if (type !== 'application/json') return;
    const parts = ['paths', path, method.toLowerCase(), 'responses', key, 'content', type, 'schema'];
    const pointer = parts.map((part) => encodeURIComponent(String(part).replaceAll('/', '~1'))).join('/');
    const validate = this.ajv.getSchema(`marrow#/${pointer}`);
    if (!validate(json))
      throw new Error(`${method} ${path} breaks the OpenAPI document: ${this.ajv.errorsText(validate.errors)}`);
  }
}
