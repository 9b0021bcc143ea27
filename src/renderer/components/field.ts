/** What every form field takes. */
export interface FieldProps {
  label: string;
  /** For a table cell, whose headings say it already. Screen readers still get it. */
  hideLabel?: boolean;
  hint?: string;
  /** A field must be filled in unless it has this. */
  optional?: boolean;
  disabled?: boolean;
  placeholder?: string;
  /** A fault that only the form can see. It is shown and blocks the form like the field's own. */
  problem?: string;
}
