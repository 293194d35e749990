import { connection } from "next/server";
import { env } from "../lib/env";
import { ContactForm } from "./contact-form";

export default async function ContactPage() {
  // The keys are read when the page is asked for, not when it is built.
  await connection();
  return (
    <>
      <h1>Contact</h1>
      <p>
        {env.RECAPTCHA_SITE_KEY
          ? "This form is protected by reCAPTCHA, which needs JavaScript."
          : "The captcha is off, since no reCAPTCHA keys are set."}
      </p>
      <ContactForm siteKey={env.RECAPTCHA_SITE_KEY} scriptUrl={env.RECAPTCHA_SCRIPT_URL} />
    </>
  );
}
