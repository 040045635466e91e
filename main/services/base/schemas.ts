/** The shapes of what the page sends and the stores keep. Each is typed as the interface that it checks. */
import * as v from 'valibot';
import { EDITIONS, RULE_SET_NAMES } from '../../../engine/base';
import { DIAGRAM_NAMES, type ViewOptions } from '../../../engine/explain';
import type { Settings } from '../../../renderer/contract/settings';
import type { Source, Study } from '../../../renderer/contract/source';

type Schema<Value> = v.GenericSchema<unknown, Value>;

export const INDEX = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
/** A diagram ignores a choice that is out of range. */
const CHOICE = v.pipe(v.number(), v.safeInteger());
export const PATH = v.pipe(v.string(), v.nonEmpty(), v.maxLength(4096), v.excludes('\0'));
/** In browser mode, the path that the user typed in place of choosing it. */
export const TYPED_PATH = v.optional(v.union([v.literal(''), PATH]));
/** The fields of a `Where`. */
export const WHERE = { path: TYPED_PATH, agreed: v.optional(v.string()) };
export const GUARDS = v.record(v.string(), v.boolean());
export const DIAGRAM = v.picklist(DIAGRAM_NAMES);

const EXTERNS = v.record(
  v.pipe(v.string(), v.regex(/^[\p{XID_Start}_]\p{XID_Continue}*$/u, 'not the name of a crate')),
  PATH,
);

const CRATE_SETTINGS = v.partial(
  v.object({
    edition: v.picklist(EDITIONS),
    cfg: v.array(v.string()),
    buildScript: v.boolean(),
    externs: EXTERNS,
    lints: v.array(v.object({ name: v.string(), level: v.picklist(['allow', 'warn', 'deny', 'forbid']) })),
  }),
);

export const SOURCE: Schema<Source> = v.object({
  file: PATH,
  texts: v.record(PATH, v.string()),
  externs: EXTERNS,
  crates: v.optional(v.record(PATH, CRATE_SETTINGS)),
  root: v.optional(PATH),
  edition: v.picklist(EDITIONS),
  rules: v.picklist(RULE_SET_NAMES),
  cfg: v.optional(v.array(v.string())),
  typeHints: v.array(v.object({ file: PATH, offset: INDEX, type: v.string() })),
});

// `satisfies` makes a new option a compile error here, where it would otherwise be dropped in silence.
export const VIEW_OPTIONS: Schema<ViewOptions> = v.partial(
  v.object({
    finding: CHOICE,
    witness: CHOICE,
    allWitnesses: v.boolean(),
    arm: CHOICE,
    expanded: v.array(v.string()),
    collapsed: v.array(v.string()),
    subtree: v.string(),
    mode: v.string(),
    invalidPlace: v.string(),
    bytes: v.string(),
    fix: CHOICE,
    value: v.string(),
    guards: GUARDS,
  } satisfies Record<keyof ViewOptions, unknown>),
);

export const STUDY_FIELDS = {
  source: SOURCE,
  site: v.optional(v.string()),
  diagram: DIAGRAM,
  options: VIEW_OPTIONS,
  step: INDEX,
  stepId: v.optional(v.string()),
} satisfies Record<keyof Study, unknown>;

export const STUDY: Schema<Study> = v.object(STUDY_FIELDS);

const SETTING_FIELDS = {
  theme: v.picklist(['system', 'light', 'dark']),
  screen: v.optional(v.picklist(['learn', 'workbench', 'practice', 'talk'])),
  panes: v.record(v.string(), v.pipe(v.number(), v.finite())),
} satisfies Record<keyof Settings, unknown>;

export const SETTINGS: Schema<Settings> = v.object(SETTING_FIELDS);

export const SETTING_CHANGES: Schema<Partial<Settings>> = v.object({
  ...SETTING_FIELDS,
  theme: v.exactOptional(SETTING_FIELDS.theme),
  panes: v.exactOptional(SETTING_FIELDS.panes),
});
