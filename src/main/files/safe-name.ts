/** Separators, what Windows forbids, and invisible characters that could disguise a name. */
const FORBIDDEN = /[<>:"/\\|?*\p{Cc}\p{Cf}\p{Cs}]/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(\.|$)/i;
const EXTENSION = /\.[a-z\d]{1,8}$/i;
/** Even at four bytes each, this many fit in the 255 bytes of a file name. */
const LONGEST_STEM = 60;

/** A file name that every system takes, as close as can be to one made of users' text. */
export function safeName(name: string): string {
  const extension = EXTENSION.exec(name)?.[0] ?? '';
  const words = name
    .slice(0, name.length - extension.length)
    .replace(FORBIDDEN, ' ')
    .replace(/\s+/g, ' ')
    .replace(/^[. ]+/, '');
  const stem = Array.from(words)
    .slice(0, LONGEST_STEM)
    .join('')
    .replace(/[. ]+$/, '');
  return `${WINDOWS_DEVICE.test(stem) ? '_' : ''}${stem || 'assemblage'}${extension}`;
}
