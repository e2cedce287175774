export interface Note {
  code: string;
  values: Record<string, string>;
}
export interface Step extends Note {
  rule: string;
}
