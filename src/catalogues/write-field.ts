import type { TextField } from './adapter';

export type WriteProblem = 'read-only' | 'too-long' | 'not-kept';

/** Writes a value whole or not at all, and reads it back. */
export function writeField(field: TextField, value: string, longest: number): WriteProblem | undefined {
  if (field.readOnly || field.matches(':disabled')) return 'read-only';
  if (value.length > Math.min(longest, field.maxLength > 0 ? field.maxLength : longest)) return 'too-long';
  // No focus or blur: Koha's call number builder rewrites the field on blur.
  field.value = value;
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
  return field.value === value ? undefined : 'not-kept';
}
