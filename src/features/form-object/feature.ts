"use client";

import { feature } from "../../feature-api/web.js";
import { FormContext } from "./form-context.js";
import { FormObject } from "./form-object.js";

/** react-hook-form's form object: the `form` prop, `form` in `onSubmit`'s context, and `useFormContext`. */
export const formObject = /* @__PURE__ */ feature({ name: "formObject", State: FormObject, Around: FormContext });
