/** How `recaptcha` gets its tokens. */
export interface RecaptchaOptions {
  /** The reCAPTCHA v3 site key. */
  siteKey: string;
  /** The name that the server checks the token against. */
  action: string;
  /** Default: Google's `api.js`. */
  scriptUrl?: string;
  /** For a page with a Content Security Policy. */
  nonce?: string;
  /** How long to wait for a token. Default 10,000. */
  timeoutMs?: number;
}

interface Grecaptcha {
  ready(callback: () => void): void;
  execute(siteKey: string, options: { action: string }): PromiseLike<string>;
}

const api = (): Grecaptcha | undefined => (window as { grecaptcha?: Grecaptcha }).grecaptcha;
const loading = new Map<string, Promise<unknown>>();

function load(src: string, nonce: string | undefined): Promise<unknown> {
  const script = Object.assign(document.createElement("script"), { src, nonce: nonce ?? "" });
  const loaded = new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = () => {
      // A blocked or failed script is tried again at the next submit.
      loading.delete(src);
      script.remove();
      reject(new Error("The reCAPTCHA script could not be loaded."));
    };
  });
  loading.set(src, loaded);
  document.head.append(script);
  return loaded;
}

/** A `captcha` for reCAPTCHA v3. The script loads at the first submit, unless the page has it already. */
export function recaptcha(options: RecaptchaOptions): () => Promise<string> {
  const { siteKey, action, scriptUrl = "https://www.google.com/recaptcha/api.js", nonce, timeoutMs = 10_000 } = options;
  const token = async (): Promise<string> => {
    const src = new URL(scriptUrl, location.href);
    src.searchParams.set("render", siteKey);
    if (!api()) await (loading.get(src.href) ?? load(src.href, nonce));
    await new Promise<void>((ready) => api()!.ready(ready));
    return api()!.execute(siteKey, { action });
  };
  return () =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error("reCAPTCHA gave no token in time.")), timeoutMs);
      token()
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    });
}
