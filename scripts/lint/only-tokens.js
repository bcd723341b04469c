// It reads a value as text, because the parser leaves custom properties and var()'s fallbacks unparsed.
import { color } from 'd3-color';

const SIZED = /^(font|font-size|(row-|column-)?gap|(margin|padding)(-.+)?|border(-.+)?-radius)$/;
const HAIRLINE = /^-?[12]px$/;

/** Strings, addresses, comments and the names of custom properties, in which `red` is no color. */
const NAMES = /"[^"]*"|'[^']*'|url\([^)]*\)|\/\*.*?\*\/|--[\w-]+/gs;
const WORDS = /[\w#.%-]+\(?/g;

/** @param {string} word */
const isColor = (word) =>
  /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\($/.test(word) || (word !== 'transparent' && color(word) !== null);

/** @param {string} word */
function isSize(word) {
  const isLength = /^-?[\d.]+[a-z]+$/.test(word) && parseFloat(word) !== 0;
  return isLength ? !HAIRLINE.test(word) : /^(x+-)?(small(er)?|medium|larger?)$/.test(word);
}

/** @type {import('@eslint/css').CSSRuleDefinition} */
export const onlyTokens = {
  meta: { type: 'suggestion' },
  create: (context) => ({
    Declaration(node) {
      const value = context.sourceCode.getText(node.value).replace(NAMES, ' ');
      const isSized = SIZED.test(node.property.toLowerCase());
      for (const word of value.toLowerCase().match(WORDS) ?? []) {
        if (isColor(word) || (isSized && isSize(word)))
          context.report({ node, message: `${node.property}: use one of src/app/tokens.css, not ${word}` });
      }
    },
  }),
};
