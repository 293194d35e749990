import { memo, useCallback, useState } from "react";
import { COLUMNS, MIN_LENGTH, namesOf, TOO_SHORT } from "../work.js";

// The limit: uncontrolled inputs with no library. It checks nothing, and after a submit shows an error under each.

const Text = ({ id, label, failed }) => (
  <div>
    <label htmlFor={id}>{label}</label>
    <input
      id={id}
      name={id}
      defaultValue={TOO_SHORT}
      aria-invalid={failed}
      aria-describedby={failed ? `${id}-error` : undefined}
    />
    {failed && <div id={`${id}-error`}>Must be at least {MIN_LENGTH} characters</div>}
  </div>
);

const Row = memo(function Row({ id, failed, remove }) {
  return (
    <fieldset>
      {COLUMNS.map((column) => (
        <Text key={column} id={`${id}-${column}`} label={column} failed={failed} />
      ))}
      <button type="button">Up</button>
      <button type="button">Down</button>
      <button type="button" onClick={() => remove(id)}>
        Remove
      </button>
    </fieldset>
  );
});

function Form({ work }) {
  const [failed, setFailed] = useState(false);
  const [ids, setIds] = useState(() => Array.from({ length: work.rows ?? 0 }, (_, id) => id));
  const remove = useCallback((id) => setIds((all) => all.filter((other) => other !== id)), []);
  return (
    <form onSubmit={(event) => (event.preventDefault(), setFailed(true))}>
      {namesOf(work.fields ?? 0).map((name) => (
        <Text key={name} id={name} label={name} failed={failed} />
      ))}
      {ids.map((id) => (
        <Row key={id} id={id} failed={failed} remove={remove} />
      ))}
      {work.rows && (
        <button type="button" onClick={() => setIds([...ids, ids.at(-1) + 1])}>
          Add
        </button>
      )}
      <button type="submit">Submit</button>
    </form>
  );
}

export default (work) => <Form work={work} />;
