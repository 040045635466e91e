import * as v from 'valibot';
import { UserError } from '../base/user-error';
import { describeIssue } from '../store/format';

/** Answers one call of the page's, whose request is not to be trusted. */
export type Handler<Result> = (request: unknown) => Promise<Result>;

/** A handler for each of these calls. */
export type Handlers<Calls> = {
  readonly [Name in keyof Calls]: Calls[Name] extends (request: never) => infer Result ? Handler<Result> : never;
};

/** The one way to make a handler: `run` sees only what has passed `schema`. */
export function handler<Request, Result>(
  schema: v.GenericSchema<unknown, Request>,
  run: (request: Request) => Result | Promise<Result>,
): Handler<Result> {
  return async (request) => {
    const parsed = v.safeParse(schema, request, { abortEarly: true });
    if (!parsed.success) throw new UserError(`The request is not valid: ${describeIssue(parsed.issues[0])}.`);
    return run(parsed.output);
  };
}
