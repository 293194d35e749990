import { classHighlighter, highlightCode } from "@lezer/highlight";
import { parser } from "@lezer/javascript";

const typescript = parser.configure({ dialect: "ts jsx" });

/** Past this many characters, colours would take longer than they are worth. */
const MAX_LENGTH = 50_000;

/** TypeScript as spans, whose classes preview.css colours. */
export function Highlighted({ children: code }: { children: string }) {
  if (code.length > MAX_LENGTH) return code;
  const parts = [];
  const put = (text, className?) =>
    parts.push(
      className ? (
        <span key={parts.length} className={className}>
          {text}
        </span>
      ) : (
        text
      ),
    );
  highlightCode(code, typescript.parse(code), classHighlighter, put, () => put("\n"));
  return parts;
}
