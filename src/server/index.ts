export { formAction, type FormActionOptions } from "./form-action.js";
export { parseSubmission, type ParseOptions, type ParseResult } from "./parse-submission.js";
export { verifyRecaptcha, type RecaptchaVerdict, type VerifyRecaptchaOptions } from "./verify-recaptcha.js";
