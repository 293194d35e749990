import { lazy, Suspense, useDeferredValue, useId, useMemo, useRef, useState, type DragEvent } from "react";
import { Button, Field, FieldDescription, FieldError, FieldLabel, NativeSelect } from "schemaform/ui";
import { readFile } from "../../src/sources/read-file";
import { Editor } from "./editor";
import { examples } from "./examples";
import { interpret } from "./interpret";
import { Result } from "./result";

const Sandbox = lazy(() => import("./sandbox"));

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

export function Playground({ initialText = examples[0].text }) {
  const id = useId();
  const [input, setInput] = useState({ text: initialText, readAs: "auto", name: undefined, edition: 0 });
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
      return { error };
    }
  }, [settled]);
  // While the text has a fault, the last good form stays.
  const [shown, setShown] = useState({ result, edition: 0 });
  if (!error && result !== shown.result) setShown({ result, edition: settled.edition });
  const [codeError, setCodeError] = useState<{ message: string }>();
  const code = shown.result?.code;
  const fault = error ?? (code === undefined ? undefined : codeError);
  const { names = [], name, part } = result ?? error ?? {};
  const view = useMemo(() => shown.result?.schema && <Result key={shown.edition} {...shown.result} />, [shown]);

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
              ["code", "Zod code"],
              ["sample", "A sample"],
              ["schema", "JSON Schema or OpenAPI"],
            ]}
            onChange={(readAs) => change({ readAs })}
          />
          {names.length > 1 && (
            <Picker
              label={part === "model" ? "Model" : "Operation"}
              value={name}
              options={names.map((each) => [each, each])}
              onChange={(name) => change({ name })}
            />
          )}
        </div>
        <div className="stack close">
          <strong id={`${id}-label`}>Schema or sample</strong>
          <Editor
            text={input.text}
            isCode={code !== undefined}
            error={fault}
            onChange={(text) => change({ text })}
            attributes={{ "aria-labelledby": `${id}-label`, "aria-describedby": `${id}-fault ${id}-hint` }}
          />
          <div id={`${id}-fault`} aria-live="polite">
            <FieldError>{fileError ?? fault?.message}</FieldError>
          </div>
          <FieldDescription id={`${id}-hint`}>
            Type or paste a module with a form or a schema, a JSON Schema, an OpenAPI file, a Prisma schema or a sample,
            or drop a file here. Code runs in a sandboxed frame, and nothing is sent anywhere.
          </FieldDescription>
        </div>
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
      {code === undefined ? (
        (view ?? <p className="card faint">The form appears here once the text can be read.</p>)
      ) : (
        <Suspense>
          <Sandbox code={code} onError={setCodeError} />
        </Suspense>
      )}
    </div>
  );
}
