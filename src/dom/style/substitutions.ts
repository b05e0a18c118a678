/** The ways in which bound drawings differ from the authored ones, as far as a selector can tell. */
export interface Substitutions {
  /** The tags, in lower case, that an element has lost or that one of ours has. */
  readonly tags: Set<string>;
  /** The `#id` of each element that is drawn by one without that id. */
  readonly lostIds: Set<string>;
  /** The attributes that an element lacks, or has with another value. */
  readonly maskedAttributes: Set<string>;
  /** The values of `ROLE_MARK`. */
  readonly roles: Set<string>;
  /** The values of `DEPTH_MARK`. */
  readonly useDepths: Set<string>;
  /** The words that `STATE_MARK` may hold. */
  readonly states: Set<string>;
  /** Every `.class` and `#id` in the drawings. */
  readonly keys: Set<string>;
}

const FIELDS = [
  'tags',
  'lostIds',
  'maskedAttributes',
  'roles',
  'useDepths',
  'states',
  'keys',
] as const;

export function noSubstitutions(): Substitutions {
  return {
    tags: new Set(),
    lostIds: new Set(),
    maskedAttributes: new Set(),
    roles: new Set(),
    useDepths: new Set(),
    states: new Set(),
    keys: new Set(),
  };
}

export function addSubstitutions(to: Substitutions, from: Substitutions): void {
  for (const field of FIELDS) for (const value of from[field]) to[field].add(value);
}
