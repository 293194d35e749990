import { example } from "./support/example";
import { steps } from "./support/play";

export default { title: "Examples/Validation" };

export const ErrorSummaryLinks = example("error-summary-links", {
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.click(canvasElement.querySelector("[type=submit]"));
    await canvas.findByRole("alert");
  },
});

export const RightToLeft = example("right-to-left", { globals: { language: "ar" }, play: ErrorSummaryLinks.play });

export const UsernameAvailability = example("username-availability", {
  async play(context) {
    const { type, describes } = steps(context);
    await type("Username", "admin");
    await describes("Username", /is taken/);
  },
});

export const CheckInAndOut = example("check-in-and-out", {
  async play(context) {
    const { press, describes } = steps(context);
    await press("Submit");
    await describes("Check out", /after check in/);
  },
});

export const RequiredIf = example("required-if", {
  async play(context) {
    const { press, describes } = steps(context);
    await press("Submit");
    await describes(/VAT/, /must give/);
  },
});

export const UniqueRows = example("unique-rows", {
  async play(context) {
    const { type, describes } = steps(context);
    await type("Email", "a@example.com{Tab}", 1);
    await describes("Email", /already invited/, 1);
  },
});

export const DateOfBirth = example("date-of-birth", {
  async play(context) {
    const { press, describes } = steps(context);
    await press("Submit");
    await describes("Date of birth", /18 or over/);
  },
});

export const InternationalPhoneNumber = example("international-phone-number", {
  async play(context) {
    const { type, describes } = steps(context);
    await type("Phone", "020 7946{Tab}");
    await describes("Phone", /country code/);
  },
});

export const MessageKeys = example("translated", {
  play: async (context) => {
    const { type, press, describes } = steps(context);
    await type("Nickname", "a");
    await type("Price", "12.5{Tab}");
    await press("Deutsch");
    await describes("Spitzname", "Spitzname braucht mindestens 3 Buchstaben");
    await describes("Preis", "Preis muss mindestens 1000,5 sein");
  },
});
