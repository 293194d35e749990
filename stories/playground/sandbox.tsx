import { useEffect, useRef, useState } from "react";
import styles from "schemaform/styles.css?inline";
import script from "virtual:playground-frame";
import pageStyles from "../../.storybook/preview.css?inline";

/** The code can fetch nothing. With no `allow-same-origin`, it cannot reach this page or its storage either. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; form-action 'none'";

// As a string for `eval`, in which nothing can end the element.
const PAGE = `<!doctype html><html lang="en"><title>Live form</title><meta http-equiv="Content-Security-Policy" content="${POLICY}">
  <style>${styles}${pageStyles}</style><main class="page framed"></main>
  <script>(0, eval)(${JSON.stringify(script).replaceAll("<", "\\u003c")})</script>`;

const PAUSE = 250;

/** Runs Zod code in a frame, and shows its form there. */
export default function Sandbox({
  code,
  onError,
}: {
  code: string;
  onError(error?: { message: string; line?: number }): void;
}) {
  const frame = useRef<HTMLIFrameElement>(null);
  const [{ ready, height }, setState] = useState({ ready: false, height: 320 });

  useEffect(() => {
    const hear = ({ source, data }: MessageEvent) => {
      if (source !== frame.current.contentWindow) return;
      if (data?.ready) setState((last) => ({ ...last, ready: true }));
      if (data?.height > 0) setState((last) => ({ ...last, height: Math.min(data.height, 100_000) }));
    };
    addEventListener("message", hear);
    return () => removeEventListener("message", hear);
  }, []);

  useEffect(() => {
    if (!ready) return;
    const target = frame.current.contentWindow;
    const send = (text?: string) =>
      target.postMessage({ code: text, dark: document.documentElement.classList.contains("dark") }, "*");
    const theme = new MutationObserver(() => send());
    theme.observe(document.documentElement, { attributeFilter: ["class"] });

    const timer = setTimeout(() => send(code), PAUSE);
    const hear = ({ source, data }: MessageEvent) => {
      if (source !== target || data?.ran !== code) return;
      onError(data.error && { message: String(data.error.message), line: Number(data.error.line) || undefined });
    };
    addEventListener("message", hear);
    return () => {
      clearTimeout(timer);
      theme.disconnect();
      removeEventListener("message", hear);
    };
  }, [ready, code, onError]);

  return (
    <iframe
      ref={frame}
      title="Live form"
      className="sandbox"
      sandbox="allow-scripts allow-forms"
      allow="clipboard-write *"
      srcDoc={PAGE}
      style={{ height }}
    />
  );
}
