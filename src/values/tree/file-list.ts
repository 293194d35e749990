/** A `FileList`, which has no constructor. A test's DOM may also lack `DataTransfer`, and gets a likeness. */
export function toFileList(files: readonly unknown[]): unknown {
  if (typeof DataTransfer === "function") {
    const transfer = new DataTransfer();
    for (const file of files) if (file instanceof File) transfer.items.add(file);
    return transfer.files;
  }
  const likeness = Object.assign([...files], {
    item: (index: number) => files[index] ?? null,
    [Symbol.iterator]: () => files.values(),
  });
  return typeof FileList === "function" ? Object.setPrototypeOf(likeness, FileList.prototype) : likeness;
}
