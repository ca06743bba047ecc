// A receiver or a proxy may echo a credential in its reply: whole or in part, and as it is or encoded.
import type { Receiver } from '@hotmeter/node/internal';

/** A run of this many characters of a secret is hidden wherever it stands. A shorter secret is hidden whole. */
const RUN = 6;
/** Below this length, a secret is hidden only as a word of its own. */
const SHORTEST_INSIDE_WORD = 4;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function spellingsOf(secret: string): string[] {
  // A header's value is bytes, one character for each.
  const text = Buffer.from(secret, 'latin1').toString();
  return [
    secret,
    text,
    decoded(secret),
    encodeURIComponent(text),
    JSON.stringify(text).slice(1, -1),
    Buffer.from(secret, 'latin1').toString('base64'),
  ];
}

function headerSecrets({ link }: Receiver): string[] {
  return Object.entries(link.headers.fixed).flatMap(([name, value]) => {
    // A base64 key that was given with no name became the name.
    if (/^=*$/.test(value)) return [name];
    const [, scheme = '', credential = value] = /^(basic|bearer) +(.*)/i.exec(value) ?? [];
    const login =
      scheme.toLowerCase() === 'basic' ? Buffer.from(credential, 'base64').toString('latin1') : '';
    return [credential, login, ...login.split(':')];
  });
}

function urlSecrets({ link }: Receiver): string[] {
  if (!/^https?:\/\//.test(link.address)) return [];
  const { pathname, search, searchParams } = new URL(link.address);
  const queryParts = search
    .slice(1)
    .split('&')
    .map((part) => part.slice(part.indexOf('=') + 1));
  return [...pathname.split('/'), ...queryParts, ...searchParams.values()];
}

function proxySecrets(): string[] {
  return Object.entries(process.env).flatMap(([name, value = '']) => {
    const login = /^(https?|grpc)_proxy$/i.test(name) ? /^(?:\w+:\/\/)?(.*)@/.exec(value)?.[1] : undefined;
    return login ? [login, decoded(login), ...login.split(':')] : [];
  });
}

function runsOf(spelling: string): string[] {
  const count = Math.max(spelling.length - RUN + 1, 1);
  return Array.from({ length: count }, (_, i) => spelling.slice(i, i + RUN));
}

/** Folds only ASCII, so that every character keeps its place. */
const fold = (text: string) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

const isWordAt = (text: string, start: number, end: number) =>
  !/\w/.test(text[start - 1] ?? '') && !/\w/.test(text[end] ?? '');

/**
 * Gives a function that puts `***` in place of a receiver's secrets. What its shown URL has is no secret.
 * @param substituted - The values that went into the configuration file.
 */
export function secretHider(receiver: Receiver, substituted: readonly string[]): (text: string) => string {
  const secrets = [...headerSecrets(receiver), ...urlSecrets(receiver), ...proxySecrets(), ...substituted];
  const shown = fold(receiver.url);
  const isShown = (run: string) => (run.length < RUN ? shown.split(/[^\w]+/) : shown).includes(run);
  const runs = new Set(
    secrets
      .flatMap(spellingsOf)
      .map(fold)
      .flatMap(runsOf)
      .filter((run) => run && !isShown(run)),
  );

  return (text) => {
    const folded = fold(text);
    const isHidden = new Uint8Array(text.length);
    for (let start = 0; start < text.length; start++) {
      for (let end = start + 1; end <= Math.min(start + RUN, text.length); end++) {
        const isLongEnough = end - start >= SHORTEST_INSIDE_WORD || isWordAt(text, start, end);
        if (isLongEnough && runs.has(folded.slice(start, end))) isHidden.fill(1, start, end);
      }
    }
    return Array.from(isHidden, (hidden, i) => (hidden ? (isHidden[i - 1] ? '' : '***') : text[i])).join('');
  };
}
