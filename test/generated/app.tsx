import { useState } from "react";
import { SaveButton, SchemaField, SchemaFields, SchemaForm, SubmitButton, useSchemaForm, useWizard } from "schemaform";
import { toSearchParams } from "schemaform/core";
import { fieldsOf, schemaOf } from "./build";

function Back({ Button }) {
  const { isFirst, back } = useWizard();
  return !isFirst && <Button onPress={back}>Back</Button>;
}

function layoutOf({ form, root, driver }, app, placed) {
  const again = root.children.filter(({ meta }) => meta.placedTwice);
  return (
    <>
      {!form.props && <SchemaFields />}
      {placed.map(([key, meta]) => (
        <SchemaField key={key} name={key} {...meta} />
      ))}
      {form.props && again.map(({ key }) => <SchemaField key={key} name={key} label="Again" />)}
      {root.steps && <Back Button={driver.Button} />}
      {form.saveButton && <SaveButton onSave={app.save("save")} />}
      {(form.autosave !== "alone" || root.steps) && <SubmitButton />}
    </>
  );
}

/** Everything is written inline, so each render gives the form new closures. */
function useProps(world, visit) {
  const { form, root, storage } = world;
  const { app, record } = visit;
  app.count();
  const [held, hold] = useState({ visit, values: visit.given });
  const [last, setLast] = useState({ visit, result: undefined });
  const fields = fieldsOf(root, app);
  const placed = form.props ? root.children.map(({ key }) => [key, fields[key]]) : [];
  for (const [key] of placed) delete fields[key];

  const sources = {
    defaults: { defaultValues: visit.given },
    async: { defaultValues: () => app.load() },
    values: { values: visit.given },
    query: { values: form.source === "query" && toSearchParams(world.schema, visit.given) },
    refetchOnSave: { values: visit.given },
    controlled: {
      values: held.visit === visit ? held.values : visit.given,
      onValuesChange: (values) => hold({ visit, values }),
    },
  };
  const options = {
    schema: form.inlineSchema ? schemaOf(root, app) : world.schema,
    ...(form.fieldDefaults ? { fieldDefaults: ({ path }) => fields[path.join(".")] } : { fields }),
    ...sources[form.source ?? "defaults"],
    mode: form.mode,
    steps: root.steps,
    review: root.steps && form.review,
    showConflicts: form.showConflicts,
    draft: form.draft && { key: record, storage },
    onAutosave: form.autosave && app.save("autosave"),
  };
  const submit = app.save("submit");
  /** A router aborts a submit that a newer one interrupts, and gives no result for it. */
  const throughRouter = (data) => {
    visit.navigation?.abort();
    const { signal } = (visit.navigation = new AbortController());
    void submit(data, { signal })
      .catch(() => ({ success: false, message: "The request failed." }))
      .then((result) => visit.isOpen && !signal.aborted && setLast({ visit, result }));
  };
  const element = {
    onSubmit: world.submits ? submit : undefined,
    ...(world.hasResult && { onSubmit: throughRouter, result: last.visit === visit ? last.result : undefined }),
    onSuccess: form.onSuccess && ((data) => world.watch(() => visit.succeeded(data))),
    submitOnChange: world.isFilter,
    markers: form.markers,
    buttons: form.buttons && <world.driver.Button>Cancel</world.driver.Button>,
    resetOnSuccess: form.resetOnSuccess,
    size: form.size,
    warnOnLeave: form.warnOnLeave,
    children: form.props || form.saveButton ? layoutOf(world, app, placed) : undefined,
  };
  return [options, element];
}

function Plain({ world, visit }) {
  const [options, element] = useProps(world, visit);
  return <SchemaForm {...options} {...element} />;
}

/** Renders again whenever the part of `formState` that it reads changes. */
function Reading({ world, visit }) {
  const [options, element] = useProps(world, visit);
  const form = useSchemaForm(options);
  void form.formState[world.form.reads];
  world.formObject = form;
  return <SchemaForm form={form} {...element} />;
}

/** The app around the form. Another `mount` is another React key. */
export function App({ world, visit, mount }) {
  const Owner = world.form.reads ? Reading : Plain;
  return visit.isOpen && <Owner key={mount} world={world} visit={visit} />;
}
