"use client";

import { feature } from "../../form/feature.js";
import { assertPath, nodesAtPath } from "../../schema/lookup.js";
import type { Answers, EditContext } from "../../schema/meta.js";
import { pathText } from "../../schema/nodes.js";
import type { FeatureHooks } from "../../state/feature-hooks.js";
import type { FormPort } from "../../state/form-port.js";
import { siblingsOf } from "../../values/tree/conditions.js";
import { withRowsOf } from "../../values/tree/dependencies.js";
import { assign } from "../../values/tree/edit.js";
import type { Field } from "../../values/tree/field.js";
import { findField } from "../../values/tree/find.js";
import { inputOf } from "../../values/tree/input.js";

type Form = Pick<FormPort, "root" | "edit" | "shownErrors">;

class EditHandlers implements FeatureHooks {
  private readonly form: Form;

  constructor(form: Form) {
    this.form = form;
  }

  edited(edited: Field): void {
    for (const field of edited.lineage) {
      const { meta, path } = field.node;
      if (!meta.onEdit) continue;
      const report = (error: unknown): void =>
        console.error(`schemaform: the \`onEdit\` of ${pathText(path)} threw.`, error);
      const answers = (of: Field): Answers => (inputOf(of) ?? {}) as Answers;
      const context: EditContext = {
        value: inputOf(field),
        get values() {
          return answers(field.tree.root);
        },
        get siblings() {
          return answers(siblingsOf(field));
        },
        setValue: (name, value) => this.set(field, name, value),
      };
      new Promise((resolve) => resolve(meta.onEdit!(context))).catch(report);
    }
  }

  /** What a handler sets runs no handler in its turn, so two fields may set each other. */
  private set(from: Field, name: string, value: unknown): void {
    const { form } = this;
    const { root, shownErrors } = form;
    const target = findField(siblingsOf(from), name) ?? findField(root, withRowsOf(from, name));
    // A row may have gone while an async handler waited, and a branch may not be the chosen one.
    if (from.removed) return;
    if (!target) {
      if (!nodesAtPath(siblingsOf(from).node, name).length) assertPath(root.node, name, "`setValue`");
      return;
    }
    const { typing } = shownErrors;
    form.edit(target, () => assign(target, value), { by: "app" });
    shownErrors.typing = typing;
  }
}

/** Runs `onEdit` after a person's edit. */
export const editHandlers = /* @__PURE__ */ feature({ name: "editHandlers", State: EditHandlers });
