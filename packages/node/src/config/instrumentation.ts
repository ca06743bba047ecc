// `instrumentation/development`. All but the known methods is for other instrumentations, and is passed over in silence.
import type { KnownMethods } from '../instrumentations.js';
import type { Setting } from './setting.js';

function settingAt(parent: Setting, [key, ...rest]: readonly string[]): Setting | undefined {
  if (key === undefined) return parent;
  if (!(parent.value.content instanceof Map)) return undefined;
  const child = new Map(parent.entries()).get(key);
  return child && settingAt(child, rest);
}

export function readKnownMethods(section: Setting): KnownMethods {
  const methodsOf = (side: keyof KnownMethods) =>
    settingAt(section, ['general', 'http', side, 'known_methods'])
      ?.list()
      ?.flatMap((item) => item.required().text() ?? []);
  return { server: methodsOf('server'), client: methodsOf('client') };
}
