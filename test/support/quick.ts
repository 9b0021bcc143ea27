/** CI has ten minutes, so it draws fewer samples and leaves the slowest tests to `npm test`. */
export const IS_QUICK = process.env.QUICK_TESTS === '1';
