// What the server's commands answer, and what the extension and its panel say to each other.

interface Position {
  line: number;
  character: number;
}

export interface Fix {
  title: string;
  safety: "safe" | "review";
  edits: { range: { start: Position; end: Position }; newText: string }[];
}

export interface Term {
  text: string;
  /** 0, 1 or - for each input; empty for a text that is no term. */
  cube: string;
  essential?: boolean;
  loop?: string;
}

export interface Form {
  title: string;
  cost: string;
  /** By output. */
  terms: Term[][];
  operator: string;
  /** The SVG of each output's map. */
  maps: string[];
  /** The SVG of its gates, or empty. */
  circuit: string;
  current: boolean;
  fix?: Fix;
  text: string;
  note: string;
}

export interface Sheet {
  title: string;
  inputs: string[];
  legend: string[];
  outputs: string[];
  /** For each output, its value at each minterm. */
  table: string[];
  primes: Term[];
  primeCount: number;
  forms: Form[];
  notes: string[];
  /** Set for a condition in a program, whose don't-cares are values that cannot occur. */
  program?: boolean;
}

/** Tests or cases. Its title and notes have the user's code in backquotes. */
export interface Report {
  title: string;
  /** The first is the head. */
  rows: string[][];
  notes: string[];
  /** A table-driven test. */
  code?: string;
}

export type Tab = "inspect" | "tests" | "cases";

export interface Results {
  tests: Report;
  cases: Report;
  minimize: Fix;
  inspect: Sheet;
  explain: unknown;
}

/** The serial number tells which sheet a choice was made on. */
export type ToPanel = ({ serial: number; sheet: Sheet } | { report: Report } | { message: string }) & { tab?: Tab };

export type FromPanel = { type: "ready" } | { type: "leave" } | { type: "tab"; tab: Tab } | { type: "apply"; serial: number; form: number };
