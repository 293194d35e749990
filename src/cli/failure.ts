/** Bad usage or input, in one line that is ready to show. */
export class Failure extends Error {}

/** Text from a file may hold line breaks, or codes that a terminal would act on. */
export const oneLine = (text: string): string =>
  text
    .replace(/\s*\n\s*/g, " ")
    .replace(
      /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );

const REASONS: Record<string, string> = {
  ENOENT: "There is no such file. Check the path.",
  EISDIR: "This is a folder. Pass a file.",
  EACCES: "Permission is denied. Check the file's permissions.",
  EEXIST: "This file exists already. Add --force to overwrite it.",
};

/** Runs something for a file, and names that file, with the line if one is known, in what goes wrong. */
export async function forFile<Result>(file: string, task: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await task();
  } catch (error) {
    if (error instanceof Failure) throw error;
    const { code = "", message = String(error) } = Object(error) as { code?: string; message?: string };
    const [, line, column, rest = message] = /^Line (\d+), column (\d+): (.*)/s.exec(message) ?? [];
    throw new Failure(
      `${[file, line, column].filter(Boolean).join(":")}: ${REASONS[code] ?? rest.replace(/^schemaform: /, "")}`,
    );
  }
}

/** The name that was asked for, or the only one. */
export function pick(names: readonly string[], wanted: string | undefined, kind: string): string {
  if (wanted === undefined ? names.length === 1 : names.includes(wanted)) return wanted ?? names[0]!;
  const listed = names.slice(0, 20).join(", ") + (names.length > 20 ? ", …" : "");
  throw new Error(
    `${wanted === undefined ? `It has several ${kind}s` : `It has no ${kind} "${wanted}"${kind === "operation" ? " with a request body" : ""}`}. Pass --${kind} with one of: ${listed}.`,
  );
}
