// What the server's commands answer, and what the extension and its panel say to each other.

interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface Fix {
  title: string;
  safety: "safe" | "review";
  edits: { range: Range; newText: string }[];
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
  /** Why the cells of the map cannot be changed, and the fix that would mend that. */
  fixed?: string;
  asList?: Fix;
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

export interface Derivation {
  name: string;
  method: string;
  /** Markdown, or LaTeX if that was asked for. It is empty if there is a problem. */
  text: string;
  /** Why the method has refused the function. */
  problem?: string;
  /** Maps to be drawn in the place of the code blocks that have them as text. */
  figures: { block: string; svg: string; key: string[] }[];
}

/** A value of a command's argument, with its name for the user. */
export interface Entry {
  id: string;
  title: string;
}

/** What the pickers offer. */
export interface Menus {
  methods: Entry[];
  forms: Entry[];
  formats: (Entry & { extension: string; without: string[] })[];
}

/** A cell of a map. Without a value it goes on from 0 to 1 to don't-care. */
export interface Cell {
  output: string;
  point: string;
  value?: "0" | "1" | "-";
}

/** What a command may be told beside its place. */
export type Options = { form?: string; method?: string; format?: string } | Cell;

/** The commands about a place. */
export interface Results {
  tests: Report;
  cases: Report;
  minimize: Fix;
  setCell: Fix;
  inspect: Sheet;
  derive: Derivation;
  export: { name: string; text: string };
}

export type Tab = "inspect" | "tests" | "cases";

/** A section of the panel that a command brings into view. */
export type Part = "maps" | "circuits" | "table";

/** The serial number tells which sheet a choice was made on. */
export type ToPanel = ({ serial: number; sheet: Sheet } | { report: Report } | { message: string }) & { tab?: Tab; reveal?: Part };

export type FromPanel =
  | { type: "ready" }
  | { type: "revealed" }
  | { type: "leave" }
  | { type: "tab"; tab: Tab }
  | { type: "apply"; serial: number; form: number | "list" }
  | { type: "cell"; cell: Cell };

/** What a derivation is about. The view keeps it through a reload. */
export interface Subject {
  uri: string;
  range: Range;
  method?: string;
  form: string;
}

export type ToExplain = { subject: Subject; methods: Entry[] } & ({ derivation: Derivation } | { message: string });

export type FromExplain = { type: "ready" } | { type: "latex" } | { type: "choose"; method: string; form: string };
