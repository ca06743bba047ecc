// Before version 2.3, the router of Express 5 keeps only a function that matches a mount's path. The path is found by
// putting a probe in the place of each parameter's value, and asking that function whether it is the parameter.

type Value = string | string[];
export type Matcher = (text: string) => false | { path: string; params: Record<string, Value> };

/** A value may also occur in the fixed text, or in other values. This bounds the work for one request. */
const MOST_TRIES = 16;

/** By the names of the parameters that were present. So a path has few templates, whatever clients send. */
const templates = new WeakMap<Matcher, Map<string, string>>();

export function templateByProbing(matchers: readonly Matcher[], text: string): string | undefined {
  for (const matcher of matchers) {
    const match = matcher(text);
    if (!match) continue;
    // What a RegExp matches outside its groups may be the client's text too. A minifier takes the matcher's
    // name, so it is known by its parameters, which have a prototype only for a RegExp.
    if (Object.getPrototypeOf(match.params) !== null) return undefined;
    const known = templates.get(matcher) ?? new Map<string, string>();
    templates.set(matcher, known);
    const names = Object.keys(match.params).join();
    const template = known.get(names) ?? probe(matcher, text);
    if (template !== undefined) known.set(names, template);
    return template;
  }
  return undefined;
}

function probe(matcher: Matcher, sent: string): string | undefined {
  // Without escapes, a value reads in the text as it does in the parameters.
  let text = sent.replace(/%[\da-f]{2}/gi, '_');
  const match = matcher(text);
  if (!match) return undefined;
  const parameters = Object.entries(match.params);
  for (const [i, [name, value]] of parameters.entries()) {
    const probed = replaceValue(matcher, text, name, joined(value), `\0${i}\0`);
    if (probed === undefined) return undefined;
    text = probed;
  }
  // Paths match in any case, which is the client's choice. Every second part is a parameter's number.
  const parts = text.toLowerCase().split('\0');
  return parts.map((part, i) => (i % 2 === 0 ? part : placeholder(...parameters[Number(part)]!))).join('');
}

function replaceValue(matcher: Matcher, text: string, name: string, value: string, probe: string) {
  let at = text.indexOf(value);
  for (let tries = 0; at >= 0 && tries < MOST_TRIES; tries++) {
    const probed = text.slice(0, at) + probe + text.slice(at + value.length);
    const match = matcher(probed);
    if (match && joined(match.params[name] ?? '') === probe) return probed;
    at = text.indexOf(value, at + 1);
  }
  return undefined;
}

const joined = (value: Value) => (Array.isArray(value) ? value.join('/') : value);
const placeholder = (name: string, value: Value) => (Array.isArray(value) ? `*${name}` : `:${name}`);
