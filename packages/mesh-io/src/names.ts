/** What a name is taken to be in, if it is not UTF-8 and its file does not say. */
export const CODE_PAGE = "windows-1252";

export const GUESSED_NAMES =
  "Some names are not in UTF-8, and were read as Windows-1252. If they look wrong, save the file as UTF-8.";
