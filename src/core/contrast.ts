export type Rgb = [number, number, number];

/** The least favorable background of each theme in `tokens.css`. */
export const BACKGROUNDS: Record<'light' | 'dark', Rgb> = { light: [244, 236, 224], dark: [49, 44, 38] };
/** WCAG asks for 4.5; the margin covers tinted backgrounds. */
const READABLE = 5.2;

function luminance(colour: Rgb): number {
  const [red, green, blue] = colour.map((byte) =>
    byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function contrast(a: Rgb, b: Rgb): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** The colour, darkened or lightened just enough to be read as text in the theme. */
export function readable(colour: Rgb, theme: 'light' | 'dark'): Rgb {
  const towards = theme === 'light' ? 0 : 255;
  for (let share = 0; ; share += 0.02) {
    const mixed = colour.map((byte) => Math.round(byte + (towards - byte) * share)) as Rgb;
    if (contrast(mixed, BACKGROUNDS[theme]) >= READABLE) return mixed;
  }
}
