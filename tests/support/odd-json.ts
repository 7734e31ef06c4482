// Generates the JSON that is most likely to trip up intake.
import fc from 'fast-check';
import { BUILT_IN_FIELDS } from '@/src/fields/built-in';
import { MINIMAL_NOTIFICATION } from './squash';

const PIECES = ['a', ' ', '\0', '\ud83d', '\ude00', '%00', '\\u0000', '"', 'password=', 'x'.repeat(300), '-1', '0x1f'];
const WORDS = ['_JAVA_', '_JS_ASSET_', '_RETURN_ADDRESS_', 'js:hosted', 'ruby', '2026-12-19 10:00:00', '["\\u0000"]'];
const INNER_KEYS = `__proto__ constructor toString length name faulted backtrace backtraces registers type file url line
  column symbol address in_app class_name message ivars language json user_id user_agent HTTP_USER_AGENT`.split(/\s+/);
const TOP_KEYS = [...Object.keys(MINIMAL_NOTIFICATION), 'user_data', 'parent_exceptions', 'fingerprint', 'frame_order'];

const text = fc.oneof(fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 5 }), fc.constantFrom(...WORDS));
const innerKey = fc.oneof({ arbitrary: fc.constantFrom(...INNER_KEYS), weight: 4 }, { arbitrary: text, weight: 1 });
const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }), fc.bigInt());

export const oddJson = fc.anything({
  key: innerKey,
  values: [text, number, fc.boolean(), fc.constant(null)],
  maxDepth: 3,
});

const frame = fc.oneof(fc.dictionary(innerKey, oddJson), fc.array(oddJson, { maxLength: 6 }));
const threads = fc.array(fc.record({ faulted: oddJson, registers: oddJson, backtrace: fc.array(frame) }), {
  maxLength: 2,
});
const topKey = fc.oneof(
  fc.constantFrom(...TOP_KEYS.filter((key) => key !== 'api_key')),
  fc.constantFrom(...BUILT_IN_FIELDS.map(({ name }) => name)),
  innerKey,
);

/** Changes to lay over a valid notification. */
export const oddChanges = fc
  .tuple(threads, fc.dictionary(topKey, oddJson))
  .map(([backtraces, rest]) => ({ backtraces, ...rest }));
