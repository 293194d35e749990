"use server";

import { formAction } from "schemaform/server";
import { contactOptions, deliver } from "../lib/contact";
import { contact } from "../lib/schemas";

export const sendMessage = formAction(contact, deliver, contactOptions);
