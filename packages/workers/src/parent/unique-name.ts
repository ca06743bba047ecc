/** From Node's module, since the global `crypto` of Jest's jsdom may lack `randomUUID`. */
export const uniqueName = (): string => process.getBuiltinModule('node:crypto').randomUUID();
