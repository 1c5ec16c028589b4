// The words of the status item.

/** The server's answer to `xqcheck/status`. Files are URIs. */
export interface FileStatus {
  dialect: string;
  /** What the dialect was detected from, or nothing if it was set. */
  reason: string;
  schemas: string[];
  /** The documents that stand for the inputs. */
  data: string[];
  configuration: string | null;
}

export interface Label {
  text: string;
  tooltip: string;
}

const ENGINES: Record<string, string> = {
  w3c: "W3C",
  basex: "BaseX",
  exist: "eXist-db",
  marklogic: "MarkLogic",
  saxon: "Saxon",
};

export function label(status: FileStatus): Label {
  const engine = ENGINES[status.dialect] ?? status.dialect;
  const [schemas, data] = [status.schemas.map(lastSegment), status.data.map(lastSegment)];
  const [first = "no schema", ...others] = [...schemas, ...data.map((name) => `data in ${name}`)];
  const lines = [
    `Dialect: ${engine}${status.reason ? ` (${status.reason})` : ""}`,
    schemas.length && `Schema: ${schemas.join(", ")}`,
    data.length && `Documents: ${data.join(", ")}`,
    !schemas.length && !data.length && "Name a schema or some documents in xqcheck.toml to have paths checked.",
    `Click to open ${status.configuration ? "xqcheck.toml" : "the settings"}.`,
  ];
  const text = `xqcheck: ${engine}, ${first}${others.length ? ` +${others.length}` : ""}`;
  return { text, tooltip: lines.filter(Boolean).join("\n") };
}

function lastSegment(uri: string): string {
  return decodeURIComponent(uri.slice(uri.lastIndexOf("/") + 1));
}
