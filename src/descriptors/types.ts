export const DESCRIPTOR_TYPES = ['person', 'family', 'body', 'subject', 'place'] as const;
export type DescriptorType = (typeof DESCRIPTOR_TYPES)[number];

/** What free text cannot tell, for each type. */
export const FIELDS = {
  person: ['qualifier', 'addition'],
  family: ['qualifier'],
  body: ['expansion', 'jurisdiction', 'parent', 'country', 'seat', 'number', 'year', 'place', 'qualifier'],
  subject: ['year', 'genre'],
  place: ['jurisdiction', 'jurisdictionType', 'territories'],
} as const;
export type Field = (typeof FIELDS)[DescriptorType][number];
export const ALL_FIELDS: Field[] = [...new Set(Object.values(FIELDS).flat())];

export interface DescriptorRequest extends Partial<Record<Field, string>> {
  text: string;
  type: DescriptorType;
  /** Of a subject: it can be counted, and so goes in the plural. */
  countable?: boolean;
  /** The text is a descriptor already written, to be checked. */
  check?: boolean;
}

/** With no type, it is guessed from the text. */
export type OpenRequest = Omit<DescriptorRequest, 'type'> & { type?: DescriptorType };

export interface DescriptorNote {
  rule: string;
  code: string;
  text: string;
  /** The field that answers it, if it is a question. */
  field?: Field | 'countable';
}

export interface Descriptor {
  descriptor: string;
  /** The type that the text was taken for, if the request gave none. */
  guessedType?: DescriptorType;
  /** The other readings of an ambiguous text. */
  alternatives: string[];
  steps: DescriptorNote[];
  warnings: DescriptorNote[];
  /** With `check`: the rules that the text breaks. */
  breaks?: DescriptorNote[];
  /** The institution's vocabulary has it. */
  accepted: boolean;
  /** Accepted descriptors that look like it. */
  similar: string[];
  /** The name as a catalogue would enter it, which is what a mark follows. */
  heading: string;
}
