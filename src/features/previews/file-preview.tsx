"use client";

import { useEffect, useState, type ReactNode } from "react";

/** A saved file's address, if a browser would fetch it from the web or from memory, and never run it. */
function addressOf(file: unknown): string | undefined {
  const address = typeof file === "object" && file && "url" in file ? file.url : file;
  if (typeof address !== "string" || !address.includes("/")) return undefined;
  try {
    return /^(https?|blob):$/.test(new URL(address, "https://page.invalid").protocol) ? address : undefined;
  } catch {
    return undefined;
  }
}

/** A file's name, with a thumbnail if it is an image, or else as a link if it is saved. */
export function FilePreview({
  file,
  name,
  accept,
}: {
  file: unknown;
  name: string;
  accept: readonly string[];
}): ReactNode {
  const [local, setLocal] = useState<string>();
  const [broken, setBroken] = useState<string>();
  useEffect(() => {
    if (!(file instanceof Blob && file.type.startsWith("image/"))) return;
    const url = URL.createObjectURL(file);
    setLocal(url);
    return () => (URL.revokeObjectURL(url), setLocal(undefined));
  }, [file]);

  const saved = file instanceof Blob ? undefined : addressOf(file);
  const isImage =
    /\.(avif|gif|jpe?g|png|svg|webp)$/i.test(name) ||
    (accept.length > 0 && accept.every((type) => type.startsWith("image/")));
  const source = local ?? (isImage ? saved : undefined);
  if (source && source !== broken)
    return (
      <span key="image" className="sf:flex sf:items-center sf:gap-3">
        <img
          src={source}
          alt=""
          referrerPolicy="no-referrer"
          data-slot="file-preview"
          className="sf:my-1.5 sf:-ms-1 sf:size-14 sf:shrink-0 sf:rounded-sm sf:object-cover"
          onError={() => setBroken(source)}
        />
        <span>{name}</span>
      </span>
    );
  return saved ? (
    <a href={saved} target="_blank" rel="noreferrer" className="sf:text-foreground sf:underline sf:underline-offset-4">
      {name}
    </a>
  ) : (
    // A page's translator replaces bare text, which React could then not take away.
    <span>{name}</span>
  );
}
