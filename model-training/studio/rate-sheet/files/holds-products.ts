/** A products file with a logo in it is under a megabyte. */
const LARGEST = 20e6;

export const isJson = ({ name }: File): boolean => /\.json$/i.test(name);

/** Tells a products file from a recipe: by what it holds, or by its name if that cannot be read. */
export async function holdsProducts(files: File[]): Promise<boolean> {
  const file = files.find(isJson);
  if (!file || file.size > LARGEST) return false;
  try {
    return 'products' in JSON.parse(await file.text());
  } catch {
    return /products/i.test(file.name);
  }
}
