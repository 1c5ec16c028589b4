// From VS Code's settings to the server's options.

export interface Settings {
  schema?: string[];
  dialect?: string;
  strict?: boolean;
  options?: Record<string, unknown>;
}

/** These win over xqcheck.toml, so a setting that has its default is left out. */
export function initializationOptions({ schema, dialect, strict, options }: Settings): Record<string, unknown> {
  return {
    ...options,
    ...(schema?.length ? { schema } : {}),
    ...(dialect && dialect !== "auto" ? { dialect } : {}),
    ...(strict ? { strict } : {}),
  };
}
