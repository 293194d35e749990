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

/** The Enterprise script puts its functions under a key of their own, beside any other script's. */
function apiOf(enterprise: boolean): Partial<Grecaptcha> | undefined {
  const { grecaptcha } = window as { grecaptcha?: Grecaptcha & { enterprise?: Grecaptcha } };
  return enterprise ? grecaptcha?.enterprise : grecaptcha;
}

async function execute(enterprise: boolean, siteKey: string, action: string): Promise<string> {
  await new Promise<void>((ready) => apiOf(enterprise)!.ready!(ready));
  const token = await apiOf(enterprise)!.execute!(siteKey, { action });
  if (!token) throw new Error("reCAPTCHA returned no token.");
  return token;
}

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

/** A `captcha` for reCAPTCHA v3. The script loads at the first submit, unless the page has one for this key. */
export function recaptcha(options: RecaptchaOptions): () => Promise<string> {
  const { siteKey, action, scriptUrl = "https://www.google.com/recaptcha/api.js", nonce, timeoutMs = 10_000 } = options;
  const token = async (): Promise<string> => {
    const deadline = Date.now() + timeoutMs;
    const src = new URL(scriptUrl, location.href);
    src.searchParams.set("render", siteKey);
    const theirs = [...document.scripts].find((script) => script.src.includes(`render=${siteKey}`));
    const enterprise = /enterprise\.js/.test(theirs?.src ?? src.href);
    // A v2 script has the same functions, and refuses a key that it was not loaded with.
    const known = apiOf(enterprise)?.ready && (await execute(enterprise, siteKey, action).catch(() => undefined));
    if (known) return known;
    await (loading.get(src.href) ?? (theirs && (enterprise || apiOf(false)) ? undefined : load(src.href, nonce)));
    // The other script is ready already, so nothing says when this key is.
    for (;;) {
      try {
        return await execute(enterprise, siteKey, action);
      } catch (error) {
        if (Date.now() > deadline) throw error;
        await new Promise((done) => setTimeout(done, 100));
      }
    }
  };
  return () =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error("reCAPTCHA returned no token in time.")), timeoutMs);
      token()
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    });
}
