import { Kind } from '../../parse/node-table';
import type { HidingRule } from '../../rules/catalogue';
import { canonicalNumber } from '../values/decimal';
import { within, type Limits } from '../values/tolerance';

export const enum Form {
  /** A literal such as `true`, or a string's text. */
  Text,
  /** Text with tokens in it. */
  Masked,
  /** Both of these are decimal numbers. */
  Number,
  Instant,
}

/** What a scalar stands for under the rules. */
export class Meaning {
  form = Form.Text;
  /** How far it may be from a number or an instant that it equals, and the rule that says so. */
  limits: Limits | undefined = undefined;
  limitedBy: HidingRule | undefined = undefined;
  /** Which token each stand-in character of a masked text is. */
  tokens = '';
  /** One bit for each step of the reading that altered it. */
  alteredBy = 0;
  hash = 0;

  constructor(
    /** The id of the rules that it was read under. */
    readonly rulesId: number,
    public kind: Kind,
    public text: string,
  ) {}

  get isText(): boolean {
    return this.form === Form.Text || this.form === Form.Masked;
  }

  /** One text for each meaning. */
  get canonical(): string {
    if (!this.isText) return `${this.form}#${canonicalNumber(this.text)}`;
    return this.kind === Kind.String ? JSON.stringify(this.text) + this.tokens : this.text;
  }

  isSameAs(other: Meaning): boolean {
    if (this.kind !== other.kind || this.form !== other.form || this.tokens !== other.tokens) return false;
    return this.text === other.text || (!this.isText && canonicalNumber(this.text) === canonicalNumber(other.text));
  }

  equals(other: Meaning): boolean {
    if (this.hash !== other.hash) return false;
    if (!this.limits || !other.limits) return this.isSameAs(other);
    return this.form === other.form && (this.text === other.text || within(this.text, other.text, this.limits));
  }
}
