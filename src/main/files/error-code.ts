/** What the system or SQLite calls an error, such as `ENOENT`, or else `''`. */
export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}
