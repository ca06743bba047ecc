// What the words in a program stand for. A program names its attribute values, so that it survives JSON.

export const METER = 'model';
/** The thread that has the provider. Workers are numbered from 1. */
export const PARENT = 0;

export const TYPES = [
  'counter',
  'up-down-counter',
  'histogram',
  'gauge',
  'observable-counter',
  'observable-up-down-counter',
  'observable-gauge',
];

/** There are two of each type, so that a view can give them one stream. */
export const INSTRUMENTS = TYPES.flatMap((type) => [`${type}.a`, `${type}.b`]);

export const typeOf = (instrument) => instrument.split('.')[0];
export const isObservable = (type) => type.startsWith('observable');
export const isMonotonic = (type) => ['counter', 'histogram', 'observable-counter'].includes(type);

export const VALUES = {
  "''": '',
  0: 0,
  '-0': -0,
  '0n': 0n,
  "'0'": '0',
  false: false,
  null: null,
  "'null'": 'null',
  NaN: NaN,
  "'NaN'": 'NaN',
  1: 1,
  '1n': 1n,
  "'1'": '1',
  true: true,
  "'true'": 'true',
  '1 + 2 ** -20': 1 + 2 ** -20,
  '2 ** 32 + 1': 2 ** 32 + 1,
  '[]': [],
  "['']": [''],
  '[0]': [0],
  '[null]': [null],
  '[[]]': [[]],
  '{}': {},
  'bytes()': new Uint8Array(),
  'bytes(0)': new Uint8Array(1),
  "'a,b'": 'a,b',
  "['a,b']": ['a,b'],
  "['a', 'b']": ['a', 'b'],
  "['b', 'a']": ['b', 'a'],
};

/** A name that `VALUES` does not have stands for its own text. */
const valueOf = (name) => (name in VALUES ? VALUES[name] : name);

export const attributesOf = (set) =>
  Object.fromEntries(Object.entries(set).map(([key, name]) => [key, valueOf(name)]));

/** Ways to pass one set. */
export const SPELLINGS = {
  object: (attributes) => attributes,
  reversed: (attributes) => Object.fromEntries(Object.entries(attributes).reverse()),
  padded: (attributes) => ({ absent: undefined, ...attributes }),
  map: (attributes) => new Map(Object.entries(attributes)),
  pairs: (attributes) => (Object.keys(attributes).length > 0 ? Object.entries(attributes) : undefined),
};

/** A text that two values share only if they are the same attribute value. 1n is 1, and -0 is 0. */
export function identify(value) {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Uint8Array) return `bytes(${value.join()})`;
  if (Array.isArray(value)) return `[${value.map(identify).join(', ')}]`;
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${identify(field)}`);
  return `{${fields.sort().join(', ')}}`;
}

export const EMPTY = identify({});
export const OVERFLOW = identify({ 'otel.metric.overflow': true });
