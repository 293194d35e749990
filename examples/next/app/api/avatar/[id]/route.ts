import { readFile } from "node:fs/promises";
import { dataFile } from "../../../../lib/data";

export async function GET(_request: Request, { params }: { params: Promise<{ id: string }> }) {
  const { id } = await params;
  const type = /^[\da-f-]{36}\.(png|jpeg)$/.exec(id)?.[1];
  const image = type && (await readFile(dataFile(id)).catch(() => undefined));
  if (!image) return new Response("No such avatar.", { status: 404 });
  return new Response(image, { headers: { "content-type": `image/${type}`, "x-content-type-options": "nosniff" } });
}
