/** What the rules record. The locales have a sentence for each. */

/** G is general; P, B, S and L are the manual's numbers for persons, bodies, subjects and places; V is the vocabulary. */
export type RuleId =
  | `G${1 | 2 | 3 | 4 | 5 | 6}`
  | `P${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14}`
  | `B${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15}`
  | `B16${'A' | 'B' | 'C' | 'D' | 'E' | 'F'}`
  | `S${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8}`
  | `L${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11}`
  | 'V';

export type DoubtCode =
  | 'abbreviation'
  | 'acronym'
  | 'lone-name'
  | 'ambiguous-name'
  | 'no-forename'
  | 'dropped'
  | 'translated-name'
  | 'old-spelling'
  | 'saint-or-surname'
  | 'addition-or-qualifier'
  | 'don-or-initial'
  | 'which-title'
  | 'middle-left-out'
  | 'popular-name'
  | 'which-seat'
  | 'which-jurisdiction'
  | 'unknown-jurisdiction'
  | 'which-continent'
  | 'which-province'
  | 'renamed'
  | 'which-year'
  | 'what-is-it'
  | 'infinitive'
  | 'document-type'
  | 'prefer-adjective'
  | 'only-plural'
  | 'countable'
  | 'may-be-inverted'
  | 'which-type'
  | 'subdivided'
  | 'several-parts'
  | 'which-is-higher'
  | 'unknown-qualifier'
  | 'city-or-country'
  | 'title-or-surname'
  | 'title-extent'
  | 'repeated-place'
  | 'unchecked-jurisdiction'
  | 'many-levels'
  | 'type-left-out';
