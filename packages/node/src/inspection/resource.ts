import type { AttributeSet } from '@hotmeter/sdk';
import { rules, toText } from '@hotmeter/sdk/exporter';
import type { Value } from '../config/value.js';
import { asWritten, atKey, DEFAULT, type Origins, usedText } from './origins.js';
import type { Origin, SettingReport } from './report.js';

/** Some vendors take their key as an attribute of the resource. */
const SECRET_KEY = /token|secret|passw|credential|auth|key$/i;
/** These hold only what is shown without a file too. */
const RESOURCE_VARIABLES = ['OTEL_SERVICE_NAME', 'OTEL_RESOURCE_ATTRIBUTES'];

interface Found {
  readonly origin: Origin;
  /** In place of a value that was substituted into the file. */
  readonly shown?: string | undefined;
}

const isListedIn = (pairs: string | undefined, key: string) =>
  rules.pairs.parse(pairs ?? '', true)?.some(([name]) => name === key) ?? false;

const hasOtherVariable = ({ variables = [] }: Value) =>
  variables.some((it) => !RESOURCE_VARIABLES.includes(it));

function findInFile(origins: Origins, key: string): Found | undefined {
  const names = origins.find(/^resource\.attributes\[\d+]\.name$/).filter(([, { text }]) => text === key);
  for (const [namePath] of names.reverse()) {
    const index = /\d+/.exec(namePath)![0];
    const parts = origins.find(new RegExp(`^resource\\.attributes\\[${index}]\\.value`));
    if (!parts[0]) continue;
    const values = parts.map(([, value]) => value).filter(({ text }) => text !== undefined);
    const shown = values.some(hasOtherVariable) ? values.map(asWritten).join(', ') : undefined;
    return { origin: atKey(...parts[0]), shown };
  }
  const [list] = origins.find(/^resource\.attributes_list$/);
  if (!list || !isListedIn(list[1].text, key)) return undefined;
  const references = list[1].variables?.map((name) => `\${${name}}`).join(', ');
  return { origin: atKey(...list), shown: hasOtherVariable(list[1]) ? `(with ${references})` : undefined };
}

function findInVariables(key: string, value: string): Found | undefined {
  const [serviceName, attributes] = RESOURCE_VARIABLES as [string, string];
  if (key === 'service.name' && usedText(serviceName) === value)
    return { origin: { kind: 'variable', name: serviceName } };
  return isListedIn(usedText(attributes), key)
    ? { origin: { kind: 'variable', name: attributes } }
    : undefined;
}

function builtIn(key: string): Found {
  if (key === 'service.instance.id') return { origin: DEFAULT, shown: '(random for each process)' };
  return { origin: /^(service\.name$|telemetry\.sdk\.)/.test(key) ? DEFAULT : { kind: 'detected' } };
}

/** The service's name comes first, and the rest in the order of their keys. */
export function resourceSettings(origins: Origins, attributes: AttributeSet): SettingReport[] {
  return [...new Set(['service.name', ...Object.keys(attributes).sort()])].map((key) => {
    const value = toText(attributes[key]);
    const { origin, shown } = findInFile(origins, key) ?? findInVariables(key, value) ?? builtIn(key);
    return { name: key, value: SECRET_KEY.test(key) ? '***' : (shown ?? value), origin };
  });
}
