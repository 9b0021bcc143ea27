/** The largest file that is imported. The screen refuses a larger one without reading it. */
export const IMPORT_MEGABYTES = 20;
