import { javascript } from "@codemirror/lang-javascript";
import { yaml } from "@codemirror/lang-yaml";
import { syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { Compartment } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { minimalSetup } from "codemirror";
import { useEffect, useEffectEvent, useRef } from "react";

const grammar = new Compartment();

/** CodeMirror. Tab leaves it, so it traps no keyboard. `attributes` name and describe it. */
export function Editor({ text, isCode, error, onChange, attributes }) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const changed = useEffectEvent((next: string) => next !== text && onChange(next));
  const named = useEffectEvent(() => attributes);

  useEffect(() => {
    view.current = new EditorView({
      parent: parent.current,
      extensions: [
        [minimalSetup, lineNumbers(), EditorView.lineWrapping, syntaxHighlighting(classHighlighter), grammar.of([])],
        EditorView.contentAttributes.of({ ...named(), tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.doc.toString())),
        // The playground reads a dropped file itself, whatever its encoding.
        EditorView.domEventHandlers({ drop: (event) => event.dataTransfer.files.length > 0 }),
      ],
    });
    return () => view.current.destroy();
  }, []);

  useEffect(() => {
    const { doc } = view.current.state;
    if (doc.toString() !== text) view.current.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
  }, [text]);

  // JSON is YAML too.
  useEffect(
    () =>
      view.current.dispatch({
        effects: grammar.reconfigure(isCode ? javascript({ typescript: true, jsx: true }) : yaml()),
      }),
    [isCode],
  );

  useEffect(() => {
    const { state } = view.current;
    const { from, to } = error?.line <= state.doc.lines ? state.doc.line(error.line) : {};
    view.current.dispatch(
      setDiagnostics(state, from === undefined ? [] : [{ from, to, severity: "error", message: error.message }]),
    );
  }, [error]);

  return <div ref={parent} className="editor" dir="ltr" />;
}
