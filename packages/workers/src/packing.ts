import { deserialize, serialize } from 'node:v8';

/** Any value that can be cloned, as text: variables and IPC's JSON hold no bigint, byte or infinity. */
export const pack = (value: unknown): string => serialize(value).toString('base64');

export const unpack = (text: string): unknown => deserialize(Buffer.from(text, 'base64'));
