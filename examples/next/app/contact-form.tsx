"use client";

import { recaptcha, SchemaForm } from "schemaform";
import { contact } from "../lib/schemas";
import { sendMessage } from "./actions";

// A schema cannot be passed from a Server Component as a prop, so this client file imports it.
export function ContactForm({ siteKey, scriptUrl }: { siteKey?: string; scriptUrl?: string }) {
  const captcha = siteKey ? recaptcha({ siteKey, scriptUrl, action: "contact" }) : undefined;
  return (
    <SchemaForm schema={contact} action={sendMessage} captcha={captcha} submitLabel="Send message" resetOnSuccess />
  );
}
