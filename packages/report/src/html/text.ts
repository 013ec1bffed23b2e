export const escaped = (text: string): string =>
  text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const element = (tag: string, text: string | undefined, attributes = ''): string =>
  text ? `<${tag}${attributes}>${escaped(text)}</${tag}>` : '';
