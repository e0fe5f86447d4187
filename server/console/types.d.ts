// The shapes that the console's modules share. docs/contract.md says what the x- keywords mean.

/** Chart.js, loaded as a classic script. Debian ships no types for it. */
declare const Chart: any;

/** Any JSON value; its shape is known only from a schema. */
type Json = any;
type Cell = number | string | boolean | null;

interface Schema {
  $ref?: string;
  allOf?: Schema[];
  oneOf?: Schema[];
  anyOf?: Schema[];
  type?: string | string[];
  enum?: Json[];
  default?: Json;
  title?: string;
  description?: string;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  items?: Schema;
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  propertyNames?: Schema;
  contentMediaType?: string;
  'x-unit'?: string;
  'x-slider'?: [number, number];
  'x-names'?: {analysis: string; from: string};
}

type TableSpec = string | {each?: string; key?: string; columns: Record<string, string>; omit?: string[]};

interface ChartSpec {
  title: string;
  description?: string;
  type: 'line' | 'scatter' | 'bar' | 'heatmap';
  table: string;
  where?: Record<string, Cell>;
  x: string | string[];
  y: string | string[];
  omit?: string[];
  x_label?: string;
  y_label?: string;
  z_label?: string;
  x_format?: 'percent';
  y_format?: 'percent';
  x_scale?: 'log';
  y_scale?: 'log';
  labels?: Record<string, string>;
  names?: string | string[];
  series?: string;
  choose?: string;
  multiples?: boolean;
  dashed?: string[];
  stacked?: boolean;
  sorted?: boolean;
  marks?: {x?: number | string; y?: number | string; label?: string}[];
}

interface HeadlineSpec {
  value: string;
  label?: string;
  unit?: string;
  format?: 'percent';
}

interface Model {
  id: string;
  title: string;
  question: string;
  description: string;
  citation: string;
  departures: string[];
  analyses: Analysis[];
}

interface Analysis {
  id: string;
  model: Model;
  path: string;
  /** Its short name, in the row of its model's analyses. */
  title: string;
  question: string;
  description: string;
  scenario: Schema;
  /** Of the whole answer: `result`, `diagnostics` and the rest. */
  answer: Schema;
  examples: {id: string; summary: string; description?: string; value: Json}[];
  /** Present if the analysis reads CSV. */
  csv?: {schema?: Schema; example?: string};
  /** The query parameters that steer the CSV reader. */
  readerOptions: {name: string; description?: string; schema: Schema}[];
  tables: Record<string, TableSpec>;
  charts: ChartSpec[];
  headlines?: HeadlineSpec[];
  /** The fields that stand at the top of the form. */
  firstFields: string[];
}

interface Answer {
  id: string;
  model: string;
  analysis: string;
  result: Json;
  diagnostics: Json;
  warnings: {code: string; message: string}[];
  provenance: {solver_version: string; solve_seconds: number};
  links: {self: string; scenario: string};
}

interface Problem {
  code: string;
  title: string;
  detail: string;
  errors?: {pointer: string; message: string}[];
  line?: number;
  column?: number;
  file?: string;
}

interface Job {
  id: string;
  status: 'queued' | 'running' | 'succeeded' | 'failed' | 'cancelled';
  progress: number;
  stage: string;
  error?: Problem;
  links: {self: string; result?: string};
}

/** What is POSTed: JSON text, or a CSV file. */
interface Submission {
  path: string;
  body: string | File;
}

interface Column {
  /** Its heading in CSV. */
  name: string;
  title: string;
  /** What it has in common with its neighbours, if its own title is only a name or a number. */
  family?: string;
  description?: string;
  unit?: string;
  cells: Cell[];
  /** Its place, from 0, among the columns that an array was spread over. */
  part?: number;
}

interface Table {
  name: string;
  rows: number;
  columns: Column[];
  /** For each block of rows, the pointer that each heading was read from. */
  sources: Map<string, string>[];
}

interface Axis {
  label: string;
  format?: 'percent';
  scale?: 'log';
}

/** A line, or a set of points or bars. */
interface Trace {
  label: string;
  /** Traces of one group share a colour. */
  group: string;
  x: Cell[];
  y: Cell[];
  dashed?: boolean;
  pinned?: boolean;
  /** Makes the trace a band, from these values up to `y`. */
  low?: Cell[];
}

interface Panel {
  title: string;
  /** Its own vertical axis, where the panels' units differ. */
  y?: Axis;
  traces: Trace[];
}

interface Mark {
  x?: number;
  y?: number;
  label?: string;
}

/** A chart with its data, ready to draw. In a heat map each trace is a column, and its `x` names the rows. */
interface Plot {
  type: ChartSpec['type'];
  title: string;
  description?: string;
  x: Axis;
  y: Axis;
  /** What a heat map's colours stand for. */
  z?: Axis;
  panels: Panel[];
  multiples?: boolean;
  stacked?: boolean;
  /** The groups are steps of one quantity, so their colours are steps of one ramp. */
  ordered?: boolean;
  /** What the legend's entries are, if they are bare numbers. */
  legend?: string;
  marks?: Mark[];
  /** What was left out. */
  note?: string;
  choice?: {label: string; values: string[]; chosen: string};
}

/** A number, or a series of numbers, in a result. */
interface Output {
  pointer: string;
  /** Where it stands in the result, in words; empty at the top. */
  place: string;
  title: string;
  axis: Axis;
  series: boolean;
}

/** An input that a study varies. `a` and `b` are the ends of its range, or a normal's mean and standard deviation. */
interface Varied {
  pointer: string;
  a: number;
  b: number;
  count: number;
  normal?: boolean;
}

/** A sweep or a search, as its form holds it and a link carries it. */
interface Study {
  kind: 'grid' | 'draws' | 'search';
  inputs: Varied[];
  outputs: string[];
  draws: number;
  seed: number;
  goal: 'max' | 'min' | 'target';
  target: number;
}

/** What the router shows. */
interface Page {
  title: string;
  node: HTMLElement;
  leave?: () => void;
}
