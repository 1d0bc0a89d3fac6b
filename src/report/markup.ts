/** Text that is already safe to put in a page. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

type Part = Markup | string | number | undefined | Part[];

function escaped(part: Part): string {
  if (Array.isArray(part)) return part.map(escaped).join('');
  return part instanceof Markup
    ? part.text
    : String(part ?? '').replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** A template in which every value is escaped, so that a user's text stays text. */
export function markup(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(strings.reduce((text, string, i) => text + escaped(parts[i - 1]) + string));
}
