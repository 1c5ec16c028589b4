// The words of the status item.

/** The server's answer to `xqcheck/status`. Files are URIs. */
export interface FileStatus {
  dialect: string;
  /** What the dialect was detected from, or nothing if it was set. */
  reason: string;
  schemas: string[];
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
  const names = status.schemas.map((uri) => decodeURIComponent(uri.slice(uri.lastIndexOf("/") + 1)));
  const schema = names.length > 1 ? `${names[0]} +${names.length - 1}` : (names[0] ?? "no schema");
  const lines = [
    `Dialect: ${engine}${status.reason ? ` (${status.reason})` : ""}`,
    names.length ? `Schema: ${names.join(", ")}` : "No schema is set. Name one in xqcheck.toml to have paths checked.",
    `Click to open ${status.configuration ? "xqcheck.toml" : "the settings"}.`,
  ];
  return { text: `xqcheck: ${engine}, ${schema}`, tooltip: lines.join("\n") };
}
