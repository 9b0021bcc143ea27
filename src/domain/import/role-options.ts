import type { BookAnalyte } from '../book/analyses/analyte.ts';
import { inEveryLanguage, type Language } from '../language/language.ts';
import { textsFor } from '../language/texts.ts';
import { analyteRole, ASPECTS, FIELDS, type Aspect, type ImportKind, type Role } from './fields.ts';

/** A role that a column can be corrected to. */
export interface RoleOption {
  readonly role: Role;
  readonly names: Readonly<Record<Language, string>>;
}

function analyteOption(aspect: Aspect, id: string, names?: RoleOption['names']): RoleOption {
  const nameIn = (language: Language): string => {
    const name = names?.[language] ?? id;
    return aspect === 'level' ? name : `${name} ${textsFor(language).fieldNames[aspect]}`;
  };
  return { role: `${aspect}:${id}`, names: inEveryLanguage(nameIn) };
}

export function roleOptions(kind: ImportKind, analytes: readonly BookAnalyte[]): RoleOption[] {
  const fields = (['ignore', ...FIELDS[kind]] as const).map((role) => ({
    role,
    names: inEveryLanguage((language) => textsFor(language).fieldNames[role]),
  }));
  const levels = analytes.flatMap(({ id, names }) =>
    ASPECTS[kind].map((aspect) => analyteOption(aspect, id, names)),
  );
  return [...fields, ...levels];
}

/** The roles that would make a column an analyte that neither the book nor the file has yet. */
export function newAnalyteOptions(
  { ownRoles }: { readonly ownRoles: readonly Role[] },
  known: readonly RoleOption[],
): RoleOption[] {
  return ownRoles
    .filter((role) => !known.some((option) => option.role === role))
    .flatMap((role) => analyteRole(role) ?? [])
    .map(({ aspect, analyteId }) => analyteOption(aspect, analyteId));
}
