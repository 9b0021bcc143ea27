import type { Language } from '../../language/language.ts';
import { word, type MessageOf } from '../../language/message.ts';
import { formatsFor, textsFor } from '../../language/texts.ts';
import type { Texts } from '../../language/translation.ts';
import { fromMillilitres, type Millilitres, type VolumeUnit } from '../../units.ts';

/** Something that stands in the way of a sheet, before it is issued or after. */
export type SheetObstacle = MessageOf<Texts['sheetObstacles']>;

export function describeObstacle(
  obstacle: SheetObstacle,
  language: Language,
  unit: VolumeUnit,
): string {
  const { params } = obstacle;
  if (!params || !('volume' in params)) return word(textsFor(language).sheetObstacles, obstacle);
  const volume = formatsFor(language).volume(fromMillilitres(params.volume as Millilitres), unit);
  return word(textsFor(language).sheetObstacles, {
    ...obstacle,
    params: { ...params, volume },
  } as SheetObstacle);
}
