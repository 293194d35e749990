import { parseSubmission } from "schemaform/server";
import { contactOptions, deliver } from "../../../lib/contact";
import { contact } from "../../../lib/schemas";

export async function POST(request: Request) {
  const result = await parseSubmission(contact, request, contactOptions);
  return result.success ? Response.json(deliver(result.data)) : Response.json(result, { status: result.status });
}
