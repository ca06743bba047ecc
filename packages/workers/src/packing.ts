const v8 = () => process.getBuiltinModule('node:v8');

/** Any value that can be cloned, as text: variables and IPC's JSON hold no bigint, byte or infinity. */
export const pack = (value: unknown): string => v8().serialize(value).toString('base64');

export const unpack = (text: string): unknown => v8().deserialize(Buffer.from(text, 'base64'));
