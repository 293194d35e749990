import { hasFailed, type UploadFunction } from "../../feature-api/core.js";

/** How `xhrUpload` sends a file. */
export interface XhrUploadOptions {
  /** The multipart name that the file is posted under. Default `file`. */
  name?: string;
  /** Sent with the request. */
  headers?: Record<string, string>;
  /** Sends cookies to another origin. */
  withCredentials?: boolean;
  /** MIME types such as `image/png` or `image/*`, and extensions such as `.pdf`. They are validated before sending. */
  accept?: readonly string[];
  /** The largest file, in bytes. It is validated before sending. */
  maxSize?: number;
  /** Returns the field's value from the response, which is parsed if it is JSON. Defaults to the whole response. */
  select?(reply: unknown): unknown;
}

/** An `upload` that posts the file to a URL. It uses XMLHttpRequest, since `fetch` reports no progress for a request. */
export function xhrUpload(url: string, options: XhrUploadOptions = {}): UploadFunction {
  const { name = "file", headers = {}, withCredentials = false, accept, maxSize, select = (reply) => reply } = options;
  const upload: UploadFunction = async (file, { signal, onProgress }) => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    const body = new FormData();
    body.append(name, file);
    request.open("POST", url);
    request.withCredentials = withCredentials;
    for (const [header, value] of Object.entries(headers)) request.setRequestHeader(header, value);
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    signal.addEventListener("abort", () => request.abort());
    await new Promise((ended) => {
      request.onloadend = ended;
      request.send(body);
    });

    signal.throwIfAborted();
    const { status, responseText } = request;
    const type = request.getResponseHeader("content-type") ?? "";
    const reply: unknown = /json/.test(type) && responseText ? JSON.parse(responseText) : responseText;
    if (status >= 200 && status <= 299 && !hasFailed(reply)) return select(reply);
    // In the shape of Axios's errors, which the form reads a reason from.
    const response = { status, data: /json|text\/plain/.test(type) ? reply : undefined };
    throw Object.assign(new Error(`The upload to ${url} ended with status ${status}.`), { response });
  };
  return Object.assign(upload, { accept, maxSize });
}
