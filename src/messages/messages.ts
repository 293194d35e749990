/**
 * Every built-in message. `label` is a field's label, `row` is a row's name such as "item 2", and `limit` is a number,
 * size or date that is already formatted.
 */
export interface Messages {
  /** The locale that numbers are read in, unless the form is given one. */
  locale: string;
  /** Set for a language written right to left. */
  dir?: "ltr" | "rtl";

  // Controls
  submit: string;
  optional: string;
  noAnswer: string;
  choose: string;
  defaultsTo(value: string): string;
  yes: string;
  no: string;
  emptyOption: string;
  show(label: string): string;
  hide(label: string): string;
  characterCount(count: number, max: number): string;
  chooseFile: string;
  chooseFiles: string;
  pickColor(label: string): string;
  clear(label: string): string;
  tagsHint: string;

  // Names for what the schema leaves unnamed
  form: string;
  item: string;
  key: string;
  value: string;
  type: string;
  option: string;
  list: string;
  oneValue: string;
  numbered(name: string, position: number): string;

  // Rows and sections
  add(name: string): string;
  remove(row: string): string;
  moveUp(row: string): string;
  moveDown(row: string): string;
  added(row: string): string;
  removed(row: string): string;
  moved(row: string, position: number, count: number): string;

  // Progress and failures
  loading: string;
  loadFailed: string;
  retry: string;
  checking: string;
  summaryTitle: string;
  showAll(count: number): string;
  inSection(section: string, message: string): string;

  // Answers that are refused
  required(label: string): string;
  mustCheck(label: string): string;
  mustChoose(label: string): string;
  mustEqual(label: string, text: string): string;
  notAccepted(label: string): string;
  checkFailed(label: string): string;
  notANumber(label: string, example: string): string;
  notWhole(label: string): string;
  tooManyDigits(label: string, example: string): string;
  notADate(label: string): string;
  notATime(label: string): string;
  skippedTime(label: string): string;
  savedValue(label: string, text: string): string;
  unknownKeys(label: string, keys: string): string;
  duplicate(label: string): string;
  minLength(label: string, count: number): string;
  maxLength(label: string, count: number): string;
  exactLength(label: string, count: number): string;
  minItems(label: string, count: number): string;
  maxItems(label: string, count: number): string;
  exactItems(label: string, count: number): string;
  atLeast(label: string, limit: string): string;
  atMost(label: string, limit: string): string;
  moreThan(label: string, limit: string): string;
  lessThan(label: string, limit: string): string;
  multipleOf(label: string, limit: string): string;
  onOrAfter(label: string, limit: string): string;
  onOrBefore(label: string, limit: string): string;
  after(label: string, limit: string): string;
  before(label: string, limit: string): string;
  fileTooBig(label: string, limit: string): string;
  fileTooSmall(label: string, limit: string): string;
  fileType(label: string, types: string): string;
  email(label: string): string;
  url(label: string): string;
  phone(label: string): string;
  cardNumber(label: string): string;
  emoji(label: string): string;
  lowercase(label: string): string;
  uppercase(label: string): string;
  startsWith(label: string, text: string): string;
  endsWith(label: string, text: string): string;
  includes(label: string, text: string): string;
  likeExample(label: string, example: string): string;
  pattern(label: string): string;
  oneKindOnly(label: string): string;

  // Options
  noOptions: string;
  optionsFailed: string;
  showOptions(label: string): string;
  optionCount(count: number): string;
  moreOptions(count: number): string;

  // Wizards
  next: string;
  back: string;
  progress: string;
  stepOf(position: number, count: number): string;
  reviewTitle: string;
  change: string;
  changeAnswer(label: string): string;
  notAnswered: string;

  // Drafts
  draftRestored: string;
  discardDraft: string;
  draftNotSaving: string;
  draftElsewhere: string;
  saving: string;
  saved: string;
  saveFailed: string;

  // Submitting
  submitted: string;
  submitFailed: string;
  networkFailed: string;
  serverFailed: string;
  captchaFailed: string;
  uploading(name: string): string;
  uploaded(name: string): string;
  uploadFailed(name: string): string;
  cancel(name: string): string;

  // Requests that a server refuses whole
  bodyTooLarge(limit: string): string;
  tooManyEntries(limit: string): string;
  tooManyRows(limit: string): string;
  tooDeep(limit: string): string;
  malformed(format: string): string;
  unsupportedType: string;

  // An app's own pack may lack the strings from here on. English stands in for them.
  savedNow?(label: string, answer: string): string;
  savedBlank?(label: string): string;
  useSaved?: string;
  tooLargeToSend?: string;
  nameTooLong?(limit: string): string;
  moreErrors?(count: string): string;
  alreadyRead?: string;
  notABody?: string;
  noBody?: string;
  filesMissing?: string;
  chooseAtLeast?(label: string, count: number): string;
  chooseAtMost?(label: string, count: number): string;
  /** `label` is that of the field which a picker's options depend on. */
  answerFirst?(label: string): string;
  /** Names for a union's branches that have no other. */
  kinds?: Record<"text" | "number" | "date" | "pairs", string>;
  saveDraft?: string;
  /** The button that shows a field's `info`. */
  moreAbout?(label: string): string;
  /** On a group's title. */
  errorCount?(count: number): string;
  warning?: string;
  duplicateRow?(row: string): string;
  dragRow?(row: string): string;
  /** The heading of a table's buttons. */
  actions?: string;
  stepDone?: string;
  /** `example` is a day as the locale writes it. */
  notADay?(label: string, example: string): string;
  /** The placeholder of a typed day. */
  dayParts?: Record<"day" | "month" | "year", string>;
  pickDay?(label: string): string;
  previousMonth?: string;
  nextMonth?: string;
  /** Text does not fit a `mask`. */
  notLike?(label: string, pattern: string): string;
  /** After a rule in a `checklist`, for screen readers. */
  met?: string;
  notMet?: string;
  /** The option that adds typed text to a `creatable` combobox. */
  createOption?(text: string): string;
  /** The question of `confirmRemove`, and its two buttons. */
  confirmRemove?(row: string): string;
  keepRow?: string;
  removeRow?: string;
  /** The placeholder of a search box in React Native. */
  search?: string;
  fourDigitYear?(label: string): string;
  notJson?(label: string, line: number, column: number): string;
}

/** A pack with every string. */
export type FullMessages = Required<Omit<Messages, "dir">> & Pick<Messages, "dir">;
