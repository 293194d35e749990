import { example } from "./support/example";
import { steps } from "./support/play";

export default { title: "Examples/Submitting" };

const submitsAndSees = (text?) => async (context) => {
  const { press, sees } = steps(context);
  await press("Submit");
  if (text) await sees(text);
};

export const Pending = example("pending", { play: submitsAndSees() });

export const ResponseFromARouter = example("response-from-a-router", {
  play: submitsAndSees("That coupon has expired"),
});

export const FieldErrors = example("field-errors", { play: submitsAndSees(/already in use/) });

export const NetworkFailure = example("network-failure", { play: submitsAndSees(/could not reach/) });

export const Success = example("success", { play: submitsAndSees(/Thank you/) });

export const Upload = example("upload", {
  async play(context) {
    const { control, sees } = steps(context);
    await context.userEvent.upload(
      control("Documents"),
      ["invoice.pdf", "broken-scan.pdf"].map((name) => new File(["x".repeat(64_000)], name)),
    );
    await sees(/could not be uploaded/);
  },
});
