/** A list of font families. A keyword such as `initial` cannot stand in a list, so it is refused. */
export function parseFont(text: string): string | undefined {
  const isList = CSS.supports('font-family', `${text}, serif`);
  // `var()` and an unclosed quote make anything after them valid.
  const takesAnything = CSS.supports('font-family', `${text}, 0`);
  return isList && !takesAnything ? text : undefined;
}

/** Our own fonts follow, as the device may have none of the host's. */
export function showFont(font: string | undefined): void {
  const { body } = document;
  body.style.removeProperty('font-family');
  if (font) body.style.fontFamily = `${font}, ${getComputedStyle(body).fontFamily}`;
}
