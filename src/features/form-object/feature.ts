"use client";

import { feature } from "../../feature-api/core.js";
import { FormContext } from "./form-context.js";
import { FormObject } from "./form-object.js";

/** Enables react-hook-form's form object: `useSchemaForm`, `useFormContext`, and `form` in `onSubmit`'s context. */
export const formObject = /* @__PURE__ */ feature({ name: "formObject", State: FormObject, Around: FormContext });
