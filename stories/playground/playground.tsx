import { useDeferredValue, useMemo, useRef, useState, type DragEvent } from "react";
import { Button, Field, FieldDescription, FieldError, FieldLabel, NativeSelect, Textarea } from "schemaform/ui";
import { examples } from "./examples";
import { interpret } from "./interpret";
import { readFile } from "./read-json";
import { Result } from "./result";

function Picker({ label, value, options, onChange }) {
  return (
    <Field>
      <FieldLabel>{label}</FieldLabel>
      <NativeSelect value={value} onChange={(event) => onChange(event.target.value)}>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </NativeSelect>
    </Field>
  );
}

export function Playground() {
  const [input, setInput] = useState({ text: examples[0].text, readAs: "auto", name: undefined, edition: 0 });
  const [fileError, setFileError] = useState<string>();
  const picker = useRef<HTMLInputElement>(null);
  const change = (part: Partial<typeof input>) => {
    setFileError(undefined);
    setInput((last) => ({ ...last, ...part, edition: last.edition + 1 }));
  };

  const settled = useDeferredValue(input);
  const { result, error } = useMemo(() => {
    try {
      return settled.text.trim() ? { result: interpret(settled.text, settled.readAs, settled.name) } : {};
    } catch (error) {
      return { error: (error as Error).message };
    }
  }, [settled]);
  const view = useMemo(() => result && <Result key={settled.edition} {...result} />, [result, settled]);

  // A file that cannot be read leaves the text as it was.
  const open = (file?: File) =>
    file &&
    readFile(file).then(
      (text) => change({ text }),
      ({ message }) => setFileError(`${file.name}: ${message}`),
    );
  const drag = (event: DragEvent) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "drop") open(event.dataTransfer.files[0]);
  };
  const example = examples.find(({ text }) => text === input.text)?.name ?? "";

  return (
    <div className="columns">
      <div className="stack" onDragOver={drag} onDrop={drag}>
        <div className="columns close">
          <Picker
            label="Example"
            value={example}
            options={[...(example ? [] : [["", "Your own"]]), ...examples.map(({ name }) => [name, name])]}
            onChange={(picked) => change({ text: examples.find(({ name }) => name === picked).text, readAs: "auto" })}
          />
          <Picker
            label="Read as"
            value={input.readAs}
            options={[
              ["auto", input.readAs === "auto" && result ? `Detected: ${result.kind}` : "Detect"],
              ["sample", "Sample JSON"],
              ["schema", "JSON Schema or OpenAPI"],
            ]}
            onChange={(readAs) => change({ readAs })}
          />
          {result?.names.length > 1 && (
            <Picker
              label="Schema"
              value={result.name}
              options={result.names.map((name) => [name, name])}
              onChange={(name) => change({ name })}
            />
          )}
        </div>
        <Field>
          <FieldLabel>JSON</FieldLabel>
          <Textarea
            className="editor"
            dir="ltr"
            spellCheck={false}
            value={input.text}
            onChange={(event) => change({ text: event.target.value })}
          />
          <FieldDescription>
            Paste sample JSON or a JSON Schema, or drop a file here. Nothing is run or sent.
          </FieldDescription>
          <div aria-live="polite">
            <FieldError>{fileError ?? error}</FieldError>
          </div>
        </Field>
        <div>
          <Button variant="outline" onClick={() => picker.current.click()}>
            Open a file
          </Button>
          <input
            ref={picker}
            hidden
            type="file"
            aria-label="File"
            onChange={({ target }) => {
              open(target.files[0]);
              target.value = "";
            }}
          />
        </div>
      </div>
      {view ?? <p className="card faint">The form appears here once the JSON can be read.</p>}
    </div>
  );
}
