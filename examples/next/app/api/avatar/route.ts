import { writeFile } from "node:fs/promises";
import { parseSubmission } from "schemaform/server";
import { auth } from "../../../lib/auth";
import { dataFile } from "../../../lib/data";
import { AVATAR, avatarUpload } from "../../../lib/schemas";

export async function POST(request: Request) {
  if (!(await auth().api.getSession({ headers: request.headers }))) {
    return Response.json({ success: false, message: "Sign in first." }, { status: 401 });
  }
  const result = await parseSubmission(avatarUpload, request, { maxBytes: 2 * AVATAR.maxSize });
  if (!result.success) return Response.json(result, { status: result.status });

  // The name is ours, so nothing that the client sent reaches the file system.
  const { file } = result.data;
  const id = `${crypto.randomUUID()}.${file.type === "image/png" ? "png" : "jpeg"}`;
  await writeFile(dataFile(id), Buffer.from(await file.arrayBuffer()));
  return new Response(`/api/avatar/${id}`);
}
