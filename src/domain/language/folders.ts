// One line for each language, under its ISO 639 code.
export * as en from './en/index.ts';
export * as fr from './fr/index.ts';
